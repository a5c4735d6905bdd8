using Dapper;
using EpiReports.Postgres.PrivateServer;
using Npgsql;
using Testcontainers.PostgreSql;

namespace EpiReports.Testing.Database;

/// <summary>
/// The one PostgreSQL of a test process: in a container where Docker runs on this machine, else the private server.
/// </summary>
internal static class TestServer
{
    private const string DockerSocket = "/var/run/docker.sock";

    private static readonly Lazy<Task<string>> Started = new(StartAsync);

    /// <summary>A superuser's connection string.</summary>
    public static Task<string> ConnectionStringAsync() => Started.Value;

    public static async Task ExecuteAsync(string connectionString, string sql)
    {
        await using var connection = new NpgsqlConnection($"{connectionString};Pooling=false");
        await connection.ExecuteAsync(sql, commandTimeout: 120);
    }

    private static async Task<string> StartAsync()
    {
        string connectionString = await TryStartContainerAsync() ?? StartPrivateServer();

        // Nothing here outlives the tests, and creating a database is several times quicker without it.
        await ExecuteAsync(connectionString, "ALTER SYSTEM SET fsync = off");
        await ExecuteAsync(connectionString, "SELECT pg_reload_conf()");
        return connectionString;
    }

    private static async Task<string?> TryStartContainerAsync()
    {
        if (!File.Exists(DockerSocket))
        {
            return null;
        }

        try
        {
            // Testcontainers removes the container when this process ends.
            PostgreSqlContainer container = new PostgreSqlBuilder("postgres:17-alpine")
                .WithDockerEndpoint($"unix://{DockerSocket}")
                .Build();
            await container.StartAsync();
            return container.GetConnectionString();
        }
        catch (Exception fault)
        {
            await Console.Error.WriteLineAsync($"Docker gave no PostgreSQL, so the private server is used: {fault.Message}");
            return null;
        }
    }

    private static string StartPrivateServer()
    {
        var home = new ScratchFolder();
        var server = PrivatePostgres.Use(home.Path);
        TestServerLifetime.Owned.Push(home);
        TestServerLifetime.Owned.Push(server);
        return server.Address.ConnectionString;
    }
}
