using Dapper;
using EpiReports.Postgres.PrivateServer;
using Npgsql;

namespace EpiReports.Postgres.Tests.PrivateServer;

public class PrivatePostgresTests
{
    [Fact]
    public async Task Users_share_one_durable_server_which_the_last_stops_and_whose_data_stay_in_an_awkward_home()
    {
        using var scratch = new ScratchFolder();
        string home = scratch.PathOf($"Zoë's $HOME, with spaces/{new string('x', 110)}");
        string lockFile = Path.Combine(home, "postgres", "data", "postmaster.pid");

        PrivatePostgres[] users = await Task.WhenAll(
            Task.Run(() => PrivatePostgres.Use(home)), Task.Run(() => PrivatePostgres.Use(home)));
        users[0].Dispose();
        Assert.Equal("on", await AskAsync(users[1], "CREATE TABLE kept AS SELECT 'É' AS letter; SHOW fsync"));
        users[1].Dispose();
        Assert.False(File.Exists(lockFile));

        using var later = PrivatePostgres.Use(home);
        Assert.Equal("É", await AskAsync(later, "SELECT letter FROM kept"));
        Assert.Equal(OperatingSystem.IsWindows() ? "127.0.0.1" : "", await AskAsync(later, "SHOW listen_addresses"));
    }

    private static async Task<string?> AskAsync(PrivatePostgres server, string sql)
    {
        await using NpgsqlDataSource database = server.Address.CreateDataSource();
        await using NpgsqlConnection connection = await database.OpenConnectionAsync();
        return await connection.ExecuteScalarAsync<string>(sql);
    }
}
