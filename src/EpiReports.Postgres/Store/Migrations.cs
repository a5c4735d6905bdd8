using DbUp;
using DbUp.Engine;
using EpiReports.Postgres.Connections;
using EpiReports.Surveillance;
using Npgsql;

namespace EpiReports.Postgres.Store;

/// <summary>Creates or upgrades the store from <c>db/migrations</c>.</summary>
public static class Migrations
{
    /// <returns>The scripts that this call applied. A store that is current costs one query.</returns>
    public static async Task<IReadOnlyList<string>> ApplyAsync(NpgsqlDataSource store, CancellationToken cancellation)
    {
        List<string> scripts = EmbeddedScripts.In("migrations");
        NpgsqlConnection connection = await store.ConnectAsync(cancellation);
        try
        {
            List<string> applied = await AppliedAsync(connection, cancellation);
            if (applied.Except(scripts).FirstOrDefault() is { } unknown)
            {
                throw new WorkFailedException($"A newer epireports has upgraded the store ({unknown}). Upgrade this one too.");
            }

            return applied.Count == scripts.Count ? [] : await UpgradeAsync(store, connection, scripts, cancellation);
        }
        catch (PostgresException fault)
        {
            throw new WorkFailedException(
                $"Cannot prepare the store in database {connection.Database}: {fault.MessageText}. "
                + "The role in --database must own the schema epireports, or be allowed to create it.",
                fault);
        }
        finally
        {
            await AdvisoryLocks.ReleaseAndCloseAsync(connection);
        }
    }

    private static async Task<List<string>> AppliedAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        try
        {
            return await connection.ListAsync(
                "SELECT scriptname FROM epireports.migrations", [], row => row.GetString(0), cancellation);
        }
        catch (PostgresException fault) when (fault.SqlState == PostgresErrorCodes.UndefinedTable)
        {
            return [];
        }
    }

    private static async Task<IReadOnlyList<string>> UpgradeAsync(
        NpgsqlDataSource store, NpgsqlConnection connection, List<string> scripts, CancellationToken cancellation)
    {
        // DbUp alone would let two processes apply one script twice.
        await connection.ChangeAsync("SELECT pg_advisory_lock($1)", [AdvisoryLocks.Migration], cancellation);

        // IF NOT EXISTS would ask for the right to create schemas even of a role that was given this one.
        const string CreateSchema =
            "DO $$ BEGIN IF to_regnamespace('epireports') IS NULL THEN CREATE SCHEMA epireports; END IF; END $$";
        await connection.ChangeAsync(CreateSchema, [], cancellation);

        DatabaseUpgradeResult result = DeployChanges.To
            .PostgresqlDatabase(new DbUp.Postgresql.PostgresqlConnectionManager(store))
            .JournalToPostgresqlTable("epireports", "migrations")
            .WithScripts(scripts.Select(name => new SqlScript(name, EmbeddedScripts.Read(name))))
            .WithVariablesDisabled()
            .WithTransactionPerScript()
            .LogToNowhere()
            .Build()
            .PerformUpgrade();
        return result.Successful
            ? [.. result.Scripts.Select(script => Path.GetFileName(script.Name))]
            : throw new WorkFailedException($"Cannot upgrade the store: {result.Error.Message}", result.Error);
    }
}
