using Dapper;
using EpiReports.Testing.Database;
using Npgsql;

namespace EpiReports.Service.Tests.Rig;

/// <summary>Holds a worker at a chosen point in the database, so that a test can strike exactly there.</summary>
internal sealed class Gate(SmallInstallation site, NpgsqlConnection keeper) : IAsyncDisposable
{
    private const string Wait = "pg_advisory_xact_lock_shared(1)";

    /// <summary>Holds the reading of the population.</summary>
    public static Task<Gate> InExtractionAsync(SmallInstallation site) => CloseAsync(site, $"""
        ALTER TABLE population RENAME TO gated;
        CREATE VIEW population AS SELECT gated.* FROM gated, {Wait} AS gate
        """);

    /// <summary>Holds the storing of a group's PDF, and with it the rendering of the files that follow.</summary>
    public static Task<Gate> InRenderingAsync(SmallInstallation site) => CloseAsync(site, $"""
        CREATE FUNCTION gate() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM {Wait}; RETURN NEW; END $$;
        CREATE TRIGGER gate BEFORE INSERT ON epireports.files FOR EACH ROW WHEN (NEW.name LIKE '%5.pdf') EXECUTE FUNCTION gate()
        """);

    public Task ReachedAsync() => site.UntilAsync(
        "SELECT true FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory' LIMIT 1");

    public Task OpenAsync() => keeper.CloseAsync();

    public ValueTask DisposeAsync() => keeper.DisposeAsync();

    private static async Task<Gate> CloseAsync(SmallInstallation site, string setUp)
    {
        var keeper = new NpgsqlConnection($"{site.Database.ConnectionString};Pooling=false");
        await keeper.OpenAsync();
        await keeper.ExecuteAsync($"{setUp}; SELECT pg_advisory_lock(1)");
        return new Gate(site, keeper);
    }
}
