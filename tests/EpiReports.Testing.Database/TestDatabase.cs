using Dapper;
using Npgsql;

namespace EpiReports.Testing.Database;

/// <summary>An empty database on a real PostgreSQL, for one test or one class of tests.</summary>
public sealed class TestDatabase : IAsyncDisposable
{
    private readonly string server;
    private readonly string name;

    private TestDatabase(string server, string name)
    {
        this.server = server;
        this.name = name;
        ConnectionString = new NpgsqlConnectionStringBuilder(server) { Database = name }.ConnectionString;
        DataSource = NpgsqlDataSource.Create(ConnectionString);
    }

    public string ConnectionString { get; }

    public NpgsqlDataSource DataSource { get; }

    /// <summary>The built program with this database as its store and source.</summary>
    public BuiltProgram Program =>
        new() { Environment = new Dictionary<string, string> { ["EPIREPORTS_DATABASE"] = ConnectionString } };

    /// <param name="sql">Statements that set the database up.</param>
    /// <param name="server">A superuser's connection string; null for the tests' shared server.</param>
    public static async Task<TestDatabase> CreateAsync(string? sql = null, string? server = null)
    {
        server ??= await TestServer.ConnectionStringAsync();
        string name = $"test_{Guid.NewGuid():N}";
        await TestServer.ExecuteAsync(server, $"CREATE DATABASE {name}");
        var database = new TestDatabase(server, name);
        if (sql is not null)
        {
            await database.ExecuteAsync(sql);
        }

        return database;
    }

    public async Task ExecuteAsync(string sql, object? parameters = null)
    {
        await using NpgsqlConnection connection = await DataSource.OpenConnectionAsync();
        await connection.ExecuteAsync(sql, parameters, commandTimeout: 120);
    }

    public async Task<List<T>> QueryAsync<T>(string sql, object? parameters = null)
    {
        await using NpgsqlConnection connection = await DataSource.OpenConnectionAsync();
        return [.. await connection.QueryAsync<T>(sql, parameters)];
    }

    public async Task<T> ScalarAsync<T>(string sql, object? parameters = null) => (await QueryAsync<T>(sql, parameters)).Single();

    public async ValueTask DisposeAsync()
    {
        await DataSource.DisposeAsync();
        await TestServer.ExecuteAsync(server, $"DROP DATABASE {name} WITH (FORCE)");
    }
}
