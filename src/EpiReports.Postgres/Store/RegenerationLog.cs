using Dapper;
using EpiReports.Postgres.Connections;
using Npgsql;

namespace EpiReports.Postgres.Store;

/// <summary>That someone regenerated a run, and what came of it.</summary>
public sealed record LoggedRegeneration(string? StartedBy, DateTime RegeneratedAt, bool Identical, string Verdict);

public sealed class RegenerationLog(NpgsqlDataSource store)
{
    public Task AddAsync(long runId, string? startedBy, bool identical, string verdict, CancellationToken cancellation) =>
        store.ChangeAsync(
            "INSERT INTO epireports.regenerations (run_id, started_by, identical, verdict) VALUES ($1, $2, $3, $4)",
            [runId, startedBy, identical, verdict],
            cancellation);

    /// <summary>The last twenty, newest first.</summary>
    public async Task<IReadOnlyList<LoggedRegeneration>> ListAsync(long runId, CancellationToken cancellation)
    {
        const string Sql = """
            SELECT started_by AS StartedBy, regenerated_at AS RegeneratedAt, identical, verdict
            FROM epireports.regenerations WHERE run_id = @runId ORDER BY id DESC LIMIT 20
            """;
        await using NpgsqlConnection connection = await store.ConnectAsync(cancellation);
        var query = new CommandDefinition(Sql, new { runId }, cancellationToken: cancellation);
        return [.. await connection.QueryAsync<LoggedRegeneration>(query)];
    }
}
