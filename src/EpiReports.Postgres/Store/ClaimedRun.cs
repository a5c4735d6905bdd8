using System.Security.Cryptography;
using Npgsql;
using NpgsqlTypes;

namespace EpiReports.Postgres.Store;

/// <summary>What a run that succeeded keeps beside its files.</summary>
public sealed record RunRecord
{
    public required RunInputs Inputs { get; init; }

    public required string Title { get; init; }

    public required IReadOnlyList<string> Roles { get; init; }

    public required string ProgramVersion { get; init; }

    public required string Fingerprint { get; init; }

    public required string Font { get; init; }

    public required string DigestJson { get; init; }

    public required long TotalCases { get; init; }

    public IReadOnlyList<Destination> Destinations { get; init; } = [];
}

/// <summary>What a run that failed keeps.</summary>
/// <param name="Error">The reason, fit for any reader of the report.</param>
public sealed record RunFailure(string Error)
{
    public string? Definition { get; init; }

    public string? Title { get; init; }

    public IReadOnlyList<string> Roles { get; init; } = [];

    public IReadOnlyList<Destination> Alerts { get; init; } = [];
}

/// <summary>
/// The sole right to end a run. Every write goes through the connection that holds the lock,
/// so a worker that has lost the run to another cannot publish it too.
/// </summary>
public sealed class ClaimedRun : IAsyncDisposable
{
    private readonly NpgsqlConnection connection;

    internal ClaimedRun(Run run, NpgsqlConnection connection)
    {
        Run = run;
        this.connection = connection;
    }

    public Run Run { get; }

    /// <summary>Stores the files as they come, and makes them appear together with the run's success.</summary>
    /// <param name="record">What is kept beside the files.</param>
    /// <param name="render">Hands each file to its argument, one at a time.</param>
    /// <param name="cancellation">Leaves the run as it was.</param>
    public async Task<Run> PublishAsync(RunRecord record, Action<Action<StoredFile>> render, CancellationToken cancellation)
    {
        await using NpgsqlTransaction transaction = await connection.BeginTransactionAsync(cancellation);
        byte[] snapshotHash = await KeepSnapshotAsync(record.Inputs.Snapshot, cancellation);
        Copy(render, cancellation);
        await Outbox.AddAsync(connection, Run.Id, record.Destinations, cancellation);
        List<Run> published = await connection.ListAsync(
            $"""
            UPDATE epireports.runs
            SET status = 'succeeded', finished_at = clock_timestamp(), stage = NULL, percent_done = 100, error = NULL,
                definition = $2, logo = $3, snapshot_sha256 = $4, changes = $5::json, program_version = $6, fingerprint = $7,
                font = $8, title = $9, roles = $10, digest = $11::json, total_cases = $12
            WHERE id = $1 RETURNING {Run.Columns}
            """,
            [
                Run.Id, record.Inputs.Definition, record.Inputs.Logo, snapshotHash, record.Inputs.ChangesJson,
                record.ProgramVersion, record.Fingerprint, record.Font, record.Title, record.Roles.ToArray(),
                record.DigestJson, record.TotalCases,
            ],
            Run.Read,
            cancellation);
        await transaction.CommitAsync(CancellationToken.None);
        return published.Single();
    }

    public async Task<Run> FailAsync(RunFailure failure)
    {
        await using NpgsqlTransaction transaction = await connection.BeginTransactionAsync();
        await Outbox.AddAsync(connection, Run.Id, failure.Alerts, CancellationToken.None);
        List<Run> failed = await connection.ListAsync(
            $"""
            UPDATE epireports.runs
            SET status = 'failed', finished_at = now(), stage = NULL, error = $2, definition = $3, title = $4, roles = $5
            WHERE id = $1 RETURNING {Run.Columns}
            """,
            [Run.Id, Storable(failure.Error), Storable(failure.Definition), failure.Title, failure.Roles.ToArray()],
            Run.Read,
            CancellationToken.None);
        await transaction.CommitAsync();
        return failed.Single();
    }

    /// <summary>Puts the run back in the queue, to be tried again after a while.</summary>
    public Task PostponeAsync(TimeSpan delay, string error) => connection.ChangeAsync(
        """
        UPDATE epireports.runs SET status = 'queued', due_at = now() + $2, stage = NULL, percent_done = 0, error = $3
        WHERE id = $1
        """,
        [Run.Id, delay, Storable(error)],
        CancellationToken.None);

    public ValueTask DisposeAsync() => AdvisoryLocks.ReleaseAndCloseAsync(connection);

    /// <summary>PostgreSQL's text cannot hold a zero, and a broken definition may.</summary>
    private static string? Storable(string? text) => text?.Replace('\0', '\uFFFD');

    private async Task<byte[]> KeepSnapshotAsync(byte[] snapshot, CancellationToken cancellation)
    {
        // The row lock keeps retention from deleting a snapshot that this run is about to share.
        byte[] hash = SHA256.HashData(snapshot);
        const string Known = "SELECT 1 FROM epireports.snapshots WHERE sha256 = $1 FOR KEY SHARE";
        if (await connection.ListAsync(Known, [hash], row => row.GetInt32(0), cancellation) is [])
        {
            await connection.ChangeAsync(
                "INSERT INTO epireports.snapshots (sha256, content) VALUES ($1, $2) ON CONFLICT DO NOTHING",
                [hash, snapshot],
                cancellation);
        }

        return hash;
    }

    private void Copy(Action<Action<StoredFile>> render, CancellationToken cancellation)
    {
        using NpgsqlBinaryImporter copy =
            connection.BeginBinaryImport("COPY epireports.files (run_id, name, sha256, content) FROM STDIN (FORMAT binary)");
        render(file =>
        {
            cancellation.ThrowIfCancellationRequested();
            copy.StartRow();
            copy.Write(Run.Id, NpgsqlDbType.Bigint);
            copy.Write(file.Name, NpgsqlDbType.Text);
            copy.Write(SHA256.HashData(file.Content), NpgsqlDbType.Bytea);
            copy.Write(file.Content, NpgsqlDbType.Bytea);
        });
        copy.Complete();
    }
}
