using System.Collections.Concurrent;
using System.Diagnostics.Metrics;
using EpiReports.Postgres.Store;
using EpiReports.Service.Definitions;

namespace EpiReports.Service.Hosting;

/// <summary>The instruments that OpenTelemetry exports.</summary>
internal sealed class WorkerMetrics
{
    public const string MeterName = "EpiReports";

    private readonly ConcurrentDictionary<string, DateTimeOffset> lastSuccesses = new();
    private readonly Histogram<double> durations;
    private readonly Counter<long> runFailures;
    private readonly Counter<long> deliveryFailures;

    public WorkerMetrics(IMeterFactory meters, Catalogue catalogue)
    {
        Meter meter = meters.Create(MeterName);
        durations = meter.CreateHistogram<double>("epireports.run.duration", "s", "How long runs that succeeded took");
        runFailures = meter.CreateCounter<long>("epireports.run.failures", "{run}", "Runs that failed for good");
        deliveryFailures = meter.CreateCounter<long>(
            "epireports.delivery.failures", "{attempt}", "Tries at delivery that failed");
        meter.CreateObservableGauge(
            "epireports.report.last_success", ObserveLastSuccesses, "s", "Unix time of a report's latest run");
        meter.CreateObservableGauge(
            "epireports.definitions.broken",
            () => catalogue.Read().Count(file => file.Fault is not null),
            "{definition}",
            "Definitions that cannot be read");
    }

    /// <summary>From the store, so that it is right after a restart and whichever worker did the run.</summary>
    public void NoteLastSuccesses(IReadOnlyDictionary<string, DateTime> stored)
    {
        foreach (var (report, time) in stored)
        {
            lastSuccesses[report] = time;
        }
    }

    public void RunSucceeded(Run run, TimeSpan took)
    {
        durations.Record(took.TotalSeconds, ReportTag(run.Report));
        if (!run.BackDated)
        {
            lastSuccesses[run.Report] = run.FinishedAt!.Value;
        }
    }

    public void RunFailed(string report) => runFailures.Add(1, ReportTag(report));

    public void DeliveryFailed(DeliveryKind kind) =>
        deliveryFailures.Add(1, new KeyValuePair<string, object?>("kind", kind.ToString().ToLowerInvariant()));

    private static KeyValuePair<string, object?> ReportTag(string report) => new("report", report);

    private IEnumerable<Measurement<long>> ObserveLastSuccesses() =>
        lastSuccesses.Select(last => new Measurement<long>(last.Value.ToUnixTimeSeconds(), ReportTag(last.Key)));
}
