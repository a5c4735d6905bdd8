using EpiReports.Postgres.Store;
using EpiReports.Surveillance;
using EpiReports.Testing.Database;

namespace EpiReports.Postgres.Tests.Store;

public class MigrationsTests
{
    [Fact]
    public async Task Several_commands_at_once_apply_each_script_once()
    {
        await using TestDatabase database = await TestDatabase.CreateAsync();

        IReadOnlyList<string>[] applied = await Task.WhenAll(
            Enumerable.Range(0, 4).Select(_ => Task.Run(() => Migrations.ApplyAsync(database.DataSource, default))));

        IEnumerable<string?> scripts = Directory.GetFiles(Checkout.File("db/migrations")).Select(Path.GetFileName);
        Assert.Equal(scripts.Order(), applied.SelectMany(names => names));
    }

    [Fact]
    public async Task A_store_from_a_later_release_is_refused()
    {
        await using TestDatabase database = await TestDatabase.CreateAsync();
        await Migrations.ApplyAsync(database.DataSource, default);
        await database.ExecuteAsync(
            "INSERT INTO epireports.migrations (scriptname, applied) VALUES ('migrations/9999-later.sql', now())");

        var refusal = await Assert.ThrowsAsync<WorkFailedException>(() => Migrations.ApplyAsync(database.DataSource, default));

        Assert.Contains("Upgrade this one", refusal.Message, StringComparison.Ordinal);
    }
}
