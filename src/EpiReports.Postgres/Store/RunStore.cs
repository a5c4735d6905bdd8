using System.Runtime.CompilerServices;
using EpiReports.Postgres.Connections;
using Npgsql;

namespace EpiReports.Postgres.Store;

/// <summary>One of a run's files.</summary>
public sealed record StoredFile(string Name, byte[] Content);

/// <summary>Everything that a run's files were made from. The snapshot is unprotected.</summary>
public sealed record RunInputs(string Definition, byte[]? Logo, byte[] Snapshot, string? ChangesJson);

/// <summary>An earlier run's number of cases, unprotected.</summary>
public sealed record CaseTotal(long RunId, long Cases);

/// <summary>Reads runs and what they stored.</summary>
public sealed class RunStore(NpgsqlDataSource store)
{
    private const string Published = "status = 'succeeded' AND NOT back_dated";

    public async Task<Run?> FindAsync(long id, CancellationToken cancellation) =>
        (await SelectAsync("WHERE id = $1", [id], cancellation)).SingleOrDefault();

    /// <summary>Runs, newest first.</summary>
    /// <param name="report">Null for every report.</param>
    /// <param name="before">Only runs with a lower id, for the next page.</param>
    /// <param name="limit">At most this many; null for all.</param>
    /// <param name="cancellation">Stops the query.</param>
    public async Task<IReadOnlyList<Run>> ListAsync(string? report, long? before, int? limit, CancellationToken cancellation) =>
        await SelectAsync(
            "WHERE ($1::text IS NULL OR report = $1) AND id < $2 ORDER BY id DESC LIMIT $3",
            [report, before ?? long.MaxValue, limit],
            cancellation);

    /// <summary>
    /// The newest run that succeeded and is not back-dated, of those with an id below <paramref name="before"/>.
    /// </summary>
    public async Task<Run?> LatestAsync(string report, long? before, CancellationToken cancellation) =>
        (await SelectAsync(
            $"WHERE report = $1 AND id < $2 AND {Published} ORDER BY id DESC LIMIT 1",
            [report, before ?? long.MaxValue],
            cancellation)).SingleOrDefault();

    /// <summary>The cases in the report's latest run of this very definition.</summary>
    public async Task<CaseTotal?> LatestTotalAsync(string report, string definition, CancellationToken cancellation) =>
        (await store.ListAsync(
            $"""
            SELECT id, total_cases FROM epireports.runs
            WHERE report = $1 AND definition = $2 AND {Published} ORDER BY id DESC LIMIT 1
            """,
            [report, definition],
            row => new CaseTotal(row.GetInt64(0), row.GetInt64(1)),
            cancellation)).SingleOrDefault();

    /// <summary>Null unless the run succeeded.</summary>
    public async Task<RunInputs?> ReadInputsAsync(long id, CancellationToken cancellation) =>
        (await store.ListAsync(
            """
            SELECT definition, logo, content, changes
            FROM epireports.runs JOIN epireports.snapshots ON sha256 = snapshot_sha256 WHERE id = $1
            """,
            [id],
            row => new RunInputs(
                row.Get<string>("definition"), row.Find<byte[]>("logo"), row.Get<byte[]>("content"), row.Find<string>("changes")),
            cancellation)).SingleOrDefault();

    /// <summary>The protected summary as JSON; null unless the run succeeded.</summary>
    public async Task<string?> ReadDigestAsync(long id, CancellationToken cancellation) =>
        (await store.ListAsync(
            "SELECT digest FROM epireports.runs WHERE id = $1", [id], row => row.Find<string>("digest"), cancellation))
        .SingleOrDefault();

    public async Task<byte[]?> ReadFileAsync(long id, string name, CancellationToken cancellation) =>
        (await store.ListAsync(
            "SELECT content FROM epireports.files WHERE run_id = $1 AND name = $2",
            [id, name],
            row => row.Get<byte[]>("content"),
            cancellation)).SingleOrDefault();

    /// <summary>All of a run's files, one in memory at a time.</summary>
    public async IAsyncEnumerable<StoredFile> ReadFilesAsync(long id, [EnumeratorCancellation] CancellationToken cancellation)
    {
        await using NpgsqlConnection connection = await store.ConnectAsync(cancellation);
        await using NpgsqlCommand command = Statements.Command(
            connection, "SELECT name, content FROM epireports.files WHERE run_id = $1", [id]);
        await using NpgsqlDataReader row = await command.ExecuteReaderAsync(cancellation);
        while (await row.ReadAsync(cancellation))
        {
            yield return new StoredFile(row.Get<string>("name"), row.Get<byte[]>("content"));
        }
    }

    /// <summary>The SHA-256 of each file, by name.</summary>
    public async Task<Dictionary<string, byte[]>> ReadHashesAsync(long id, CancellationToken cancellation) => new(
        await store.ListAsync(
            "SELECT name, sha256 FROM epireports.files WHERE run_id = $1",
            [id],
            row => KeyValuePair.Create(row.Get<string>("name"), row.Get<byte[]>("sha256")),
            cancellation));

    private Task<List<Run>> SelectAsync(string clauses, object?[] values, CancellationToken cancellation) =>
        store.ListAsync($"SELECT {Run.Columns} FROM epireports.runs {clauses}", values, Run.Read, cancellation);
}
