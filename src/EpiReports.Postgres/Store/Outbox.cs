using EpiReports.Postgres.Connections;
using Npgsql;

namespace EpiReports.Postgres.Store;

public enum DeliveryKind
{
    Folder,
    Mail,

    /// <summary>A mail that tells the operator of a failure.</summary>
    Alert,
}

public enum DeliveryStatus
{
    Pending,
    Delivered,
    Failed,
}

/// <summary>A folder's full path, or one mail address.</summary>
public sealed record Destination(DeliveryKind Kind, string Target);

/// <summary>How far one run has come on its way to one destination.</summary>
public sealed record RunDelivery(
    long Id,
    long RunId,
    Destination Destination,
    DeliveryStatus Status,
    int Attempts,
    DateTimeOffset? DeliveredAt,
    string? Error);

/// <summary>What came of one try.</summary>
/// <param name="Error">Null for success.</param>
/// <param name="RetryAfter">Null to give up.</param>
/// <param name="Alerts">Whom to tell of the failure.</param>
public sealed record DeliveryAttempt(
    string? Error = null, TimeSpan? RetryAfter = null, IReadOnlyList<Destination>? Alerts = null);

/// <summary>
/// Deliveries to be made. A delivery's row stays locked while it is tried, so a killed worker leaves it pending for the next.
/// </summary>
public sealed class Outbox(NpgsqlDataSource store)
{
    private const string Columns = "id, run_id, kind, target, status, attempts, delivered_at, error";

    public async Task<IReadOnlyList<RunDelivery>> ListAsync(long runId, CancellationToken cancellation) =>
        await store.ListAsync(
            $"SELECT {Columns} FROM epireports.deliveries WHERE run_id = $1 ORDER BY id", [runId], Read, cancellation);

    /// <summary>Tries one delivery that is due, and records the result. Returns null if none is due.</summary>
    /// <param name="runId">Only this run's untried ones; null for any.</param>
    /// <param name="deliver">Does the work.</param>
    /// <param name="cancellation">Leaves the delivery as it was.</param>
    public async Task<RunDelivery?> TryNextAsync(
        long? runId, Func<RunDelivery, Task<DeliveryAttempt>> deliver, CancellationToken cancellation)
    {
        await using NpgsqlConnection connection = await store.ConnectAsync(cancellation);
        await using NpgsqlTransaction transaction = await connection.BeginTransactionAsync(cancellation);
        const string NextDue = $"""
            SELECT {Columns} FROM epireports.deliveries
            WHERE status = 'pending' AND due_at <= now() AND ($1::bigint IS NULL OR run_id = $1 AND attempts = 0)
            ORDER BY due_at, id LIMIT 1 FOR UPDATE SKIP LOCKED
            """;
        if (await connection.ListAsync(NextDue, [runId], Read, cancellation) is not [RunDelivery delivery])
        {
            return null;
        }

        if (delivery.Destination.Kind == DeliveryKind.Folder)
        {
            // Two workers must not write one folder at once, or the older run could end up as its latest.
            await connection.ChangeAsync(
                "SELECT pg_advisory_xact_lock($1, hashtext($2))",
                [AdvisoryLocks.Folders, delivery.Destination.Target],
                cancellation);
        }

        RunDelivery recorded = await RecordAsync(connection, delivery, await deliver(delivery));
        await transaction.CommitAsync(CancellationToken.None);
        return recorded;
    }

    internal static async Task AddAsync(
        NpgsqlConnection connection, long runId, IEnumerable<Destination> destinations, CancellationToken cancellation)
    {
        foreach (Destination destination in destinations)
        {
            await connection.ChangeAsync(
                "INSERT INTO epireports.deliveries (run_id, kind, target) VALUES ($1, lower($2), $3) ON CONFLICT DO NOTHING",
                [runId, destination.Kind.ToString(), destination.Target],
                cancellation);
        }
    }

    private static async Task<RunDelivery> RecordAsync(NpgsqlConnection connection, RunDelivery delivery, DeliveryAttempt attempt)
    {
        string status = attempt switch
        {
            { Error: null } => "delivered",
            { RetryAfter: null } => "failed",
            _ => "pending",
        };
        await AddAsync(connection, delivery.RunId, attempt.Alerts ?? [], CancellationToken.None);
        List<RunDelivery> recorded = await connection.ListAsync(
            $"""
            UPDATE epireports.deliveries
            SET status = $2, attempts = attempts + 1, error = $3, due_at = clock_timestamp() + $4,
                delivered_at = CASE WHEN $2 = 'delivered' THEN clock_timestamp() END
            WHERE id = $1 RETURNING {Columns}
            """,
            [delivery.Id, status, attempt.Error, attempt.RetryAfter ?? TimeSpan.Zero],
            Read,
            CancellationToken.None);
        return recorded.Single();
    }

    private static RunDelivery Read(NpgsqlDataReader row) => new(
        row.Get<long>("id"),
        row.Get<long>("run_id"),
        new Destination(Enum.Parse<DeliveryKind>(row.Get<string>("kind"), ignoreCase: true), row.Get<string>("target")),
        Enum.Parse<DeliveryStatus>(row.Get<string>("status"), ignoreCase: true),
        row.Get<int>("attempts"),
        row.FindTime("delivered_at"),
        row.Find<string>("error"));
}
