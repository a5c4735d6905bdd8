using EpiReports.Postgres.Store;
using EpiReports.Service.Configuration;
using EpiReports.Surveillance;
using Npgsql;

namespace EpiReports.Service.Delivering;

/// <summary>Makes the deliveries in the outbox, and decides what becomes of one that fails.</summary>
internal sealed class Dispatcher(NpgsqlDataSource store, Settings settings)
{
    /// <summary>With the usual back-off this is about three days: a long weekend.</summary>
    private const int MostAttempts = 150;

    private const int AttemptsBeforeAlert = 3;

    private readonly RunStore runs = new(store);
    private readonly Outbox outbox = new(store);

    /// <summary>Tries one delivery that is due, of one run or of any. Returns null if none is.</summary>
    public Task<RunDelivery?> TryNextAsync(long? runId, CancellationToken cancellation) =>
        outbox.TryNextAsync(runId, delivery => TryAsync(delivery, cancellation), cancellation);

    private async Task<DeliveryAttempt> TryAsync(RunDelivery delivery, CancellationToken cancellation)
    {
        try
        {
            Run run = (await runs.FindAsync(delivery.RunId, cancellation))!;
            await (delivery.Destination.Kind == DeliveryKind.Folder
                ? new FolderDelivery(runs).DeliverAsync(run, delivery.Destination.Target, cancellation)
                : new Mailer(runs, outbox, settings.Mail).DeliverAsync(run, delivery, cancellation));
            return new DeliveryAttempt();
        }
        catch (Exception fault) when (!cancellation.IsCancellationRequested)
        {
            int attempts = delivery.Attempts + 1;
            bool hopeless = fault is BadInputException || attempts >= MostAttempts;
            bool alert = delivery.Destination.Kind != DeliveryKind.Alert && (hopeless || attempts >= AttemptsBeforeAlert);
            return new DeliveryAttempt(
                fault.Message, hopeless ? null : settings.BackOff.After(attempts), alert ? settings.Alerts : []);
        }
    }
}
