using EpiReports.Postgres.Connections;
using EpiReports.Postgres.Store;
using Npgsql;

namespace EpiReports.Postgres;

/// <summary>The tables of <c>db/demo</c>, on which the bundled templates run.</summary>
public static class DemonstrationData
{
    /// <summary>Replaces the demonstration's tables, all or none.</summary>
    public static async Task LoadAsync(NpgsqlDataSource database, CancellationToken cancellation)
    {
        await using NpgsqlConnection connection = await database.ConnectAsync(cancellation);
        await using NpgsqlTransaction transaction = await connection.BeginTransactionAsync(cancellation);
        await connection.ChangeAsync("SELECT pg_advisory_xact_lock($1)", [AdvisoryLocks.Demonstration], cancellation);
        foreach (string script in EmbeddedScripts.In("demo"))
        {
            await connection.ChangeAsync(EmbeddedScripts.Read(script), [], cancellation);
        }

        await transaction.CommitAsync(cancellation);
    }
}
