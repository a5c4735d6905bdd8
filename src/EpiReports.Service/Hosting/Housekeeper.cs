using EpiReports.Postgres.Store;
using EpiReports.Service.Configuration;
using Microsoft.Extensions.Logging;

namespace EpiReports.Service.Hosting;

/// <summary>Applies retention, closes runs that a killed command left open, and refreshes the metric of last successes.</summary>
internal sealed class Housekeeper(
    Upkeep upkeep,
    RunQueue queue,
    Settings settings,
    Readiness readiness,
    WorkerMetrics metrics,
    ILogger<Housekeeper> log) : Routine(TimeSpan.FromSeconds(30), log)
{
    protected override async Task<bool> StepAsync(CancellationToken stopping)
    {
        await readiness.WaitForStoreAsync(stopping);
        await queue.FailAbandonedAsync(stopping);
        metrics.NoteLastSuccesses(await upkeep.LastSuccessesAsync(stopping));
        if (settings.KeepDays is { } days
            && await upkeep.DeleteOlderThanAsync(TimeSpan.FromDays(days), stopping) is > 0 and int deleted)
        {
            Log.RunsDeleted(deleted, days);
        }

        return false;
    }
}
