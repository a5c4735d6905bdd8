# Build from the repository's root: docker build --file deploy/Dockerfile --tag epireports .
FROM ubuntu:24.04 AS build
RUN apt-get update \
    && apt-get install --yes --no-install-recommends ca-certificates dotnet-sdk-10.0
WORKDIR /source
COPY . .
RUN scripts/publish /opt/epireports

FROM ubuntu:24.04
RUN apt-get update \
    && DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends \
        ca-certificates curl fonts-liberation tzdata \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --home-dir /var/lib/epireports --no-create-home --shell /usr/sbin/nologin epireports \
    && install -d -o epireports -g epireports /var/lib/epireports /var/lib/epireports/reports \
    && install -d /etc/epireports/templates
COPY --from=build /opt/epireports /opt/epireports
ENV PATH=/opt/epireports:$PATH \
    EPIREPORTS_HOME=/var/lib/epireports \
    EPIREPORTS_TEMPLATES=/etc/epireports/templates
USER 10001
WORKDIR /var/lib/epireports
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=10s --start-period=30s \
    CMD ["curl", "--fail", "--silent", "--noproxy", "*", "http://127.0.0.1:8080/health/ready"]
ENTRYPOINT ["epireports"]
CMD ["serve", "--urls", "http://0.0.0.0:8080"]
