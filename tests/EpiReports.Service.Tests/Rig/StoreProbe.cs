using EpiReports.Postgres.Store;
using EpiReports.Testing.Database;

namespace EpiReports.Service.Tests.Rig;

/// <summary>Looks into an installation's store while workers use it.</summary>
internal static class StoreProbe
{
    public static RunStore Runs(this SmallInstallation site) => new(site.Database.DataSource);

    public static async Task<List<Run>> AllRunsAsync(this SmallInstallation site, string? report = null) =>
        [.. (await site.Runs().ListAsync(report, before: null, limit: null, default)).Reverse()];

    public static async Task<long> EnqueueAsync(this SmallInstallation site, string report = "cancer")
    {
        await Migrations.ApplyAsync(site.Database.DataSource, default);
        var request = new RunRequest(report, new DateOnly(2027, 1, 5));
        return (await new RunQueue(site.Database.DataSource).EnqueueAsync(request, default)).Id;
    }

    public static async Task<Run> EndOfAsync(this SmallInstallation site, long id)
    {
        await Eventually.TrueAsync(async () => await site.Runs().FindAsync(id, default) is { FinishedAt: not null });
        return (await site.Runs().FindAsync(id, default))!;
    }

    public static async Task<Run> RunOnWorkerAsync(this SmallInstallation site, string report = "cancer") =>
        await site.EndOfAsync(await site.EnqueueAsync(report));

    public static Task<IReadOnlyList<RunDelivery>> DeliveriesAsync(this SmallInstallation site, long id) =>
        new Outbox(site.Database.DataSource).ListAsync(id, default);

    public static Task UntilAsync(this SmallInstallation site, string condition) =>
        Eventually.TrueAsync(() => site.Database.ScalarAsync<bool>($"SELECT coalesce(({condition}), false)"), condition);

    public static Task UntilAllDeliveredAsync(this SmallInstallation site) =>
        site.UntilAsync("SELECT bool_and(status = 'delivered') FROM epireports.deliveries");
}
