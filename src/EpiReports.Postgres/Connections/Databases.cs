using EpiReports.Postgres.PrivateServer;
using EpiReports.Postgres.Store;
using Npgsql;

namespace EpiReports.Postgres.Connections;

/// <summary>
/// The store's database and the source's. Nothing is started until it is asked for, and disposing lets go of the private server.
/// </summary>
public sealed class Databases : IAsyncDisposable
{
    private readonly Lazy<PrivatePostgres> privateServer;
    private readonly Lazy<NpgsqlDataSource> store;
    private readonly Lazy<NpgsqlDataSource> source;

    /// <param name="store">Null for the private server.</param>
    /// <param name="source">Null for the store's database.</param>
    /// <param name="home">The folder under which the private server keeps its files.</param>
    public Databases(DatabaseAddress? store, DatabaseAddress? source, string home)
    {
        privateServer = new(() => PrivatePostgres.Use(home));
        this.store = new(() => (store ?? privateServer.Value.Address).CreateDataSource());

        // The source has its own pool even on the store's database, so that nothing a query sets outlives it there.
        this.source = new(() => (source ?? store ?? privateServer.Value.Address).CreateDataSource());
    }

    public NpgsqlDataSource Store => store.Value;

    public NpgsqlDataSource Source => source.Value;

    /// <summary>The store, created or upgraded if it has to be.</summary>
    public async Task<NpgsqlDataSource> PrepareStoreAsync(CancellationToken cancellation)
    {
        await Migrations.ApplyAsync(Store, cancellation);
        return Store;
    }

    public async ValueTask DisposeAsync()
    {
        if (source.IsValueCreated)
        {
            await Source.DisposeAsync();
        }

        if (store.IsValueCreated)
        {
            await Store.DisposeAsync();
        }

        if (privateServer.IsValueCreated)
        {
            privateServer.Value.Dispose();
        }
    }
}
