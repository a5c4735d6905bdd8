using System.Data;
using Npgsql;

namespace EpiReports.Postgres.Store;

/// <summary>Our keys among PostgreSQL's advisory locks. The server releases a lock when its holder's connection ends.</summary>
internal static class AdvisoryLocks
{
    /// <summary>A run's key is this plus its id. The high bytes spell EPIR, to keep clear of other programs' keys.</summary>
    public const long Runs = 0x45504952_00000000;

    public const long Migration = Runs - 1;

    public const long Demonstration = Runs - 2;

    public const long Import = Runs - 3;

    /// <summary>The first half of a two-part key, whose second half stands for a delivery folder.</summary>
    public const int Folders = 0x45504952;

    /// <summary>Closes a connection without its locks, which would otherwise stay with it in the pool.</summary>
    public static async ValueTask ReleaseAndCloseAsync(NpgsqlConnection connection)
    {
        try
        {
            if (connection.State == ConnectionState.Open)
            {
                await connection.ChangeAsync("SELECT pg_advisory_unlock_all()", [], CancellationToken.None);
            }
        }
        catch (NpgsqlException) when (connection.State != ConnectionState.Open)
        {
            // The locks went with the connection.
        }
        finally
        {
            await connection.DisposeAsync();
        }
    }
}
