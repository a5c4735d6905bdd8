using System.Net;
using System.Text;
using EpiReports.Service.Tests.Rig;
using EpiReports.Testing.Database;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;

namespace EpiReports.Service.Tests.Hosting;

public class UpkeepTests
{
    [Fact]
    public async Task Retention_deletes_nothing_until_it_is_set_and_never_the_latest_run()
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        await site.JsonAsync("run", "cancer");
        await site.Database.ExecuteAsync(
            "UPDATE cases SET cases = cases + 10; UPDATE epireports.runs SET finished_at = '2001-01-01'");
        await using (await WorkerProcess.StartAsync(site.Program))
        {
            await site.RunOnWorkerAsync();
        }

        Assert.Equal(2, (await site.AllRunsAsync()).Count);
        await site.Database.ExecuteAsync("UPDATE epireports.runs SET finished_at = '2001-01-01'");
        site.Variables["EPIREPORTS_KEEP_DAYS"] = "30";
        await using WorkerProcess worker = await WorkerProcess.StartAsync(site.Program);

        await site.UntilAsync("SELECT count(*) = 1 FROM epireports.snapshots");
        Assert.Equal(2, Assert.Single(await site.AllRunsAsync()).Id);
    }

    [Fact]
    public async Task Metrics_reach_an_OpenTelemetry_collector()
    {
        string received = "";
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        await using WebApplication collector = builder.Build();
        collector.Run(async request => received = await new StreamReader(request.Request.Body, Encoding.Latin1).ReadToEndAsync());
        await collector.StartAsync();
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        site.Write("broken", "title: No design");
        site.Variables["OTEL_EXPORTER_OTLP_ENDPOINT"] = collector.Urls.Single();
        site.Variables["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf";
        site.Variables["OTEL_METRIC_EXPORT_INTERVAL"] = "500";
        await using WorkerProcess worker = await WorkerProcess.StartAsync(site.Program);

        await site.RunOnWorkerAsync();
        await site.RunOnWorkerAsync("broken");

        // Protocol buffers carry their strings as they are, and an instrument without a measurement is not sent.
        string[] instruments = ["run.duration", "run.failures", "report.last_success", "definitions.broken"];
        await Eventually.TrueAsync(
            () => instruments.All(name => received.Contains($"epireports.{name}", StringComparison.Ordinal)));
    }
}
