using System.Diagnostics.CodeAnalysis;
using EpiReports.Postgres.Connections;
using Npgsql;

namespace EpiReports.Postgres.Store;

/// <summary>A wish for a run.</summary>
/// <param name="Report">The definition's name.</param>
/// <param name="AsOf">The value of <c>@as_of</c>.</param>
public sealed record RunRequest(string Report, DateOnly AsOf)
{
    /// <summary>Whether someone chose the date.</summary>
    public bool BackDated { get; init; }

    public string? StartedBy { get; init; }

    /// <summary>The scheduled time that this run answers; null for a manual run.</summary>
    public DateTimeOffset? ScheduledFor { get; init; }

    public bool AllowFewerCases { get; init; }
}

/// <summary>
/// Unfinished runs. Whoever works on one holds its advisory lock, so a run whose worker has died is free at once,
/// with no lease to wait for and no clocks to compare.
/// </summary>
[SuppressMessage("Naming", "CA1711", Justification = "It is a queue, though not a collection.")]
public sealed class RunQueue(NpgsqlDataSource store)
{
    private const string Unfinished = "status IN ('queued', 'running')";

    private const string Insert = """
        INSERT INTO epireports.runs (report, as_of, back_dated, trigger, scheduled_for, started_by, allow_fewer, for_worker)
        VALUES ($1, $2, $3, $4, $5, $6, $7, $8)
        """;

    /// <summary>
    /// Queues a run for the workers. Returns the existing run instead if the scheduled time has one,
    /// or if the same manual run is still unfinished.
    /// </summary>
    public async Task<Run> EnqueueAsync(RunRequest request, CancellationToken cancellation)
    {
        const string Existing = $"""
            SELECT {Run.Columns} FROM epireports.runs
            WHERE report = $1 AND for_worker AND (scheduled_for = $4
                OR $4::timestamptz IS NULL AND trigger = 'manual' AND as_of = $2 AND back_dated = $3)
            ORDER BY id DESC LIMIT 1
            """;
        await using NpgsqlConnection connection = await store.ConnectAsync(cancellation);
        List<Run> runs = await connection.ListAsync(
            $"{Insert} ON CONFLICT DO NOTHING RETURNING {Run.Columns}", Values(request, forWorker: true), Run.Read, cancellation);
        if (runs.Count == 0)
        {
            object?[] key = [request.Report, request.AsOf, request.BackDated, request.ScheduledFor?.UtcDateTime];
            runs = await connection.ListAsync(Existing, key, Run.Read, cancellation);
        }

        return runs.Single();
    }

    /// <summary>Records a run that the caller does itself, and that no worker will take over.</summary>
    public async Task<ClaimedRun> BeginAsync(RunRequest request, CancellationToken cancellation)
    {
        // The lock is taken before the row can be seen, so the run never looks abandoned.
        string insertLocked = $"{Insert} RETURNING id, pg_advisory_lock({AdvisoryLocks.Runs} + id)";
        return (await ClaimAsync(insertLocked, Values(request, forWorker: false), cancellation))!;
    }

    /// <summary>Takes the oldest run that is due, or whose worker has gone; null if there is none.</summary>
    public Task<ClaimedRun?> ClaimNextAsync(CancellationToken cancellation)
    {
        // MATERIALIZED keeps the planner from taking locks on rows that it then discards.
        string oldestFree = $"""
            WITH due AS MATERIALIZED (
                SELECT id FROM epireports.runs WHERE {Unfinished} AND for_worker AND due_at <= now() ORDER BY id)
            SELECT id FROM due WHERE pg_try_advisory_lock({AdvisoryLocks.Runs} + id) LIMIT 1
            """;
        return ClaimAsync(oldestFree, [], cancellation);
    }

    /// <summary>Marks as failed the command line's runs whose process has gone.</summary>
    public Task FailAbandonedAsync(CancellationToken cancellation) => store.ChangeAsync(
        $"""
        WITH unfinished AS MATERIALIZED (SELECT id FROM epireports.runs WHERE {Unfinished} AND NOT for_worker)
        UPDATE epireports.runs
        SET status = 'failed', finished_at = now(), stage = NULL, error = 'The command ended before the run did. Run it again.'
        WHERE {Unfinished} AND id IN (SELECT id FROM unfinished WHERE pg_try_advisory_xact_lock({AdvisoryLocks.Runs} + id))
        """,
        [],
        cancellation);

    /// <summary>Notes how far a run is, on another connection than the claim's, which may be busy storing files.</summary>
    public Task ReportProgressAsync(long id, string stage, int percent, CancellationToken cancellation) => store.ChangeAsync(
        "UPDATE epireports.runs SET stage = $2, percent_done = $3 WHERE id = $1 AND status = 'running'",
        [id, stage, percent],
        cancellation);

    private static object?[] Values(RunRequest request, bool forWorker) =>
    [
        request.Report, request.AsOf, request.BackDated, request.ScheduledFor is null ? "manual" : "schedule",
        request.ScheduledFor?.UtcDateTime, request.StartedBy, request.AllowFewerCases, forWorker,
    ];

    private async Task<ClaimedRun?> ClaimAsync(string lockOne, object?[] values, CancellationToken cancellation)
    {
        NpgsqlConnection connection = await store.ConnectAsync(cancellation);
        ClaimedRun? claimed = null;
        try
        {
            if (await connection.ListAsync(lockOne, values, row => row.GetInt64(0), cancellation) is [long id]
                && await StartAsync(connection, id, cancellation) is [Run run])
            {
                claimed = new ClaimedRun(run, connection);
            }

            return claimed;
        }
        finally
        {
            if (claimed is null)
            {
                await AdvisoryLocks.ReleaseAndCloseAsync(connection);
            }
        }
    }

    /// <summary>Looks at the run again, since its last holder may have ended it between our choice and our lock.</summary>
    private static Task<List<Run>> StartAsync(NpgsqlConnection connection, long id, CancellationToken cancellation)
    {
        // The settings make the server notice within half a minute that the holder's machine has gone, and free the lock;
        // but not take it from a holder that is only quiet while the source sums.
        const string Start = $"""
            UPDATE epireports.runs
            SET status = 'running', started_at = now(), attempts = attempts + 1, percent_done = 0
            WHERE id = $1 AND {Unfinished} AND due_at <= now()
            RETURNING {Run.Columns},
                set_config('tcp_keepalives_idle', '10', false), set_config('tcp_keepalives_interval', '5', false),
                set_config('tcp_keepalives_count', '4', false), set_config('idle_session_timeout', '0', false)
            """;
        return connection.ListAsync(Start, [id], Run.Read, cancellation);
    }
}
