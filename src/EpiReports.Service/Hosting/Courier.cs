using EpiReports.Postgres.Store;
using EpiReports.Service.Delivering;
using Microsoft.Extensions.Logging;

namespace EpiReports.Service.Hosting;

/// <summary>Works through the outbox, apart from the runs.</summary>
internal sealed class Courier(Dispatcher dispatcher, Readiness readiness, WorkerMetrics metrics, ILogger<Courier> log)
    : Routine(TimeSpan.FromMilliseconds(500), log)
{
    protected override async Task<bool> StepAsync(CancellationToken stopping)
    {
        await readiness.WaitForStoreAsync(stopping);

        // A mail that is broken off may have arrived, and would be sent again.
        using var grace = new Grace(stopping);
        if (await dispatcher.TryNextAsync(runId: null, grace.Token) is not { Destination: var (kind, target) } delivery)
        {
            return false;
        }

        if (delivery.Status == DeliveryStatus.Delivered)
        {
            Log.Delivered(delivery.RunId, kind, target);
        }
        else
        {
            Log.NotDelivered(delivery.RunId, kind, target, delivery.Status, delivery.Error);
            metrics.DeliveryFailed(kind);
        }

        return true;
    }
}
