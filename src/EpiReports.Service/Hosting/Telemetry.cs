using EpiReports.Service.Configuration;
using EpiReports.Service.Pipeline;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace EpiReports.Service.Hosting;

/// <summary>Where logs and metrics go.</summary>
internal static class Telemetry
{
    public static void AddTelemetry(this WebApplicationBuilder builder)
    {
        AddLogs(builder.Logging);

        // Nothing leaves the machine unless the operator names a collector.
        if ((Variable.Text("OTEL_EXPORTER_OTLP_ENDPOINT") ?? Variable.Text("OTEL_EXPORTER_OTLP_METRICS_ENDPOINT")) is not null)
        {
            builder.Configuration.AddInMemoryCollection(OpenTelemetryVariables());
            builder.Services.AddOpenTelemetry()
                .ConfigureResource(resource => resource
                    .AddService("epireports", serviceVersion: Rendering.ProgramVersion)
                    .AddEnvironmentVariableDetector())
                .WithMetrics(metrics => metrics.AddMeter(WorkerMetrics.MeterName).AddOtlpExporter());
        }
    }

    /// <summary>Logs go to standard error: as lines of JSON for a collector, or plainly for a person at a terminal.</summary>
    private static void AddLogs(ILoggingBuilder logging)
    {
        logging.AddFilter("Microsoft", LogLevel.Warning)
            .AddFilter("Microsoft.Hosting.Lifetime", LogLevel.Information)
            .AddFilter("System", LogLevel.Warning)
            .AddFilter("Quartz", LogLevel.Warning)

            // The command reports a failure to start itself, without the stack trace.
            .AddFilter("Microsoft.Extensions.Hosting.Internal.Host", LogLevel.None);
        logging.Services.Configure<ConsoleLoggerOptions>(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        if (Console.IsErrorRedirected)
        {
            logging.AddJsonConsole(json => (json.TimestampFormat, json.UseUtcTimestamp) = ("O", true));
        }
        else
        {
            logging.AddSimpleConsole(plain => (plain.TimestampFormat, plain.SingleLine) = ("HH:mm:ss ", true));
        }
    }

    private static IEnumerable<KeyValuePair<string, string?>> OpenTelemetryVariables() =>
        Environment.GetEnvironmentVariables().Keys.Cast<string>()
            .Where(name => name.StartsWith("OTEL_", StringComparison.Ordinal))
            .Select(name => KeyValuePair.Create(name, Variable.Text(name)));
}
