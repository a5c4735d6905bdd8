using Dapper;
using EpiReports.Postgres.Connections;
using Npgsql;

namespace EpiReports.Postgres.Store;

/// <summary>What a worker does to the store now and then.</summary>
public sealed class Upkeep(NpgsqlDataSource store)
{
    /// <summary>
    /// Deletes runs that ended longer ago than <paramref name="age"/>, and the snapshots that only they used.
    /// Each report's latest run stays, being the next one's baseline, and so does a run that is still to be delivered.
    /// </summary>
    /// <returns>The number of runs deleted.</returns>
    public async Task<int> DeleteOlderThanAsync(TimeSpan age, CancellationToken cancellation)
    {
        const string Sql = """
            WITH deleted AS (
                DELETE FROM epireports.runs
                WHERE finished_at < now() - @age
                    AND id NOT IN (
                        SELECT max(id) FROM epireports.runs WHERE status = 'succeeded' AND NOT back_dated GROUP BY report)
                    AND id NOT IN (SELECT run_id FROM epireports.deliveries WHERE status = 'pending')
                RETURNING id)
            SELECT count(*) FROM deleted;

            DELETE FROM epireports.snapshots WHERE sha256 IN (
                SELECT sha256 FROM epireports.snapshots
                WHERE NOT EXISTS (SELECT FROM epireports.runs WHERE snapshot_sha256 = sha256)
                FOR UPDATE SKIP LOCKED)
            """;
        await using NpgsqlConnection connection = await store.ConnectAsync(cancellation);
        return await connection.ExecuteScalarAsync<int>(
            new CommandDefinition(Sql, new { age }, commandTimeout: 0, cancellationToken: cancellation));
    }

    /// <summary>When each report last had a run that succeeded and was not back-dated.</summary>
    public async Task<IReadOnlyDictionary<string, DateTime>> LastSuccessesAsync(CancellationToken cancellation)
    {
        const string Sql =
            "SELECT report, max(finished_at) FROM epireports.runs WHERE status = 'succeeded' AND NOT back_dated GROUP BY report";
        await using NpgsqlConnection connection = await store.ConnectAsync(cancellation);
        var query = new CommandDefinition(Sql, cancellationToken: cancellation);
        return (await connection.QueryAsync<(string, DateTime)>(query)).ToDictionary();
    }
}
