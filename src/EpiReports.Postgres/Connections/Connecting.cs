using System.Net.Sockets;
using EpiReports.Surveillance;
using Npgsql;

namespace EpiReports.Postgres.Connections;

public static class Connecting
{
    /// <summary>Opens a connection, or says which database cannot be reached and why.</summary>
    /// <exception cref="WorkFailedException">The server is down or refuses the login.</exception>
    public static async Task<NpgsqlConnection> ConnectAsync(this NpgsqlDataSource database, CancellationToken cancellation)
    {
        try
        {
            return await database.OpenConnectionAsync(cancellation);
        }
        catch (Exception fault) when (fault is NpgsqlException or SocketException or TimeoutException)
        {
            var address = new DatabaseAddress(new NpgsqlConnectionStringBuilder(database.ConnectionString));
            string cause = fault is PostgresException refusal ? refusal.MessageText : fault.GetBaseException().Message;
            throw new WorkFailedException(
                $"Cannot connect to PostgreSQL at {address}: {cause.TrimEnd('.')}. "
                + "Check that the server is running, and the address and login in --database or --source.",
                fault);
        }
    }
}
