# PostgreSQL and one or more workers. Passwords and settings come from a file named .env; see docs/installing.md.
services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
      EPIREPORTS_STORE_PASSWORD: ${STORE_PASSWORD:?Set STORE_PASSWORD in .env}
    volumes:
      - store:/var/lib/postgresql/data
      - ./deploy/create-store.sql:/docker-entrypoint-initdb.d/create-store.sql:ro
    healthcheck:
      # Over TCP, because the server that runs the first-start script already answers on its socket.
      test: ["CMD", "pg_isready", "--host", "127.0.0.1"]
      interval: 5s
      retries: 12

  worker:
    build:
      context: .
      dockerfile: deploy/Dockerfile
    restart: unless-stopped
    depends_on:
      postgres:
        condition: service_healthy
    env_file: .env
    environment:
      EPIREPORTS_DATABASE: Host=postgres;Database=epireports;Username=epireports;Password=${STORE_PASSWORD}
      # Inside its container the worker listens beyond loopback, so it must ask who calls.
      EPIREPORTS_SIGN_IN: ${EPIREPORTS_SIGN_IN:-tokens}
      # The superuser's password is in .env too, and the worker has no use for it.
      POSTGRES_PASSWORD: ""
    volumes:
      - ${TEMPLATES:-./templates}:/etc/epireports/templates:ro
      - reports:/var/lib/epireports/reports
    ports:
      # One port for each worker: docker compose up --scale worker=3
      - "127.0.0.1:8080-8089:8080"
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    init: true
    stop_grace_period: 70s

volumes:
  store:
  reports:
