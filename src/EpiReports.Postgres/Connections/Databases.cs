using EpiReports.Postgres.PrivateServer;
using Npgsql;

namespace EpiReports.Postgres.Connections;

/// <summary>
/// The store's database and the source's. Nothing is started until it is asked for, and disposing lets go of the private server.
/// </summary>
public sealed class Databases : IAsyncDisposable
{
    private readonly Lazy<PrivatePostgres> _privateServer;
    private readonly Lazy<NpgsqlDataSource> _store;
    private readonly Lazy<NpgsqlDataSource> _source;

    /// <param name="store">Null for the private server.</param>
    /// <param name="source">Null for the store's database.</param>
    /// <param name="home">The folder under which the private server keeps its files.</param>
    public Databases(DatabaseAddress? store, DatabaseAddress? source, string home)
    {
        _privateServer = new(() => PrivatePostgres.Use(home));
        _store = new(() => (store ?? _privateServer.Value.Address).CreateDataSource());

        // The source has its own pool even on the store's database, so that nothing a query sets outlives it there.
        _source = new(() => (source ?? store ?? _privateServer.Value.Address).CreateDataSource());
    }

    public NpgsqlDataSource Store => _store.Value;

    public NpgsqlDataSource Source => _source.Value;

    public async ValueTask DisposeAsync()
    {
        if (_source.IsValueCreated)
        {
            await Source.DisposeAsync();
        }

        if (_store.IsValueCreated)
        {
            await Store.DisposeAsync();
        }

        if (_privateServer.IsValueCreated)
        {
            _privateServer.Value.Dispose();
        }
    }
}
