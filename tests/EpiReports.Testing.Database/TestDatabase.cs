using Dapper;
using Npgsql;

namespace EpiReports.Testing.Database;

/// <summary>An empty database on a real PostgreSQL, for one test or one class of tests.</summary>
public sealed class TestDatabase : IAsyncDisposable
{
    private readonly string name;

    private TestDatabase(string name, string connectionString)
    {
        this.name = name;
        ConnectionString = connectionString;
        DataSource = NpgsqlDataSource.Create(connectionString);
    }

    public string ConnectionString { get; }

    public NpgsqlDataSource DataSource { get; }

    /// <summary>The built program with this database as its store and source.</summary>
    public BuiltProgram Program => new() { Environment = new Dictionary<string, string> { ["EPIREPORTS_DATABASE"] = ConnectionString } };

    /// <param name="sql">Statements that set the database up.</param>
    public static async Task<TestDatabase> CreateAsync(string? sql = null)
    {
        string name = $"test_{Guid.NewGuid():N}";
        await TestServer.ExecuteAsync($"CREATE DATABASE {name}");
        var address = new NpgsqlConnectionStringBuilder(await TestServer.ConnectionStringAsync()) { Database = name };
        var database = new TestDatabase(name, address.ConnectionString);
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
        await TestServer.ExecuteAsync($"DROP DATABASE {name} WITH (FORCE)");
    }
}
