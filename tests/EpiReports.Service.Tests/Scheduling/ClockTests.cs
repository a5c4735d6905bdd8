using EpiReports.Postgres.Store;
using EpiReports.Service.Tests.Rig;
using EpiReports.Testing.Database;

namespace EpiReports.Service.Tests.Scheduling;

/// <summary>A nightly report at 02:30 in Berlin, on workers whose clocks are set to the dates in question.</summary>
public class ClockTests
{
    private const string Nightly = """schedule: { cron: "30 2 * * *", time_zone: Europe/Berlin }""";

    [Fact]
    public async Task The_night_whose_half_past_two_is_skipped_has_one_run()
    {
        await using SmallInstallation site = await ScheduledAtAsync("2027-03-27T12:00Z");

        await WorkAsync(site, from: "2027-03-28T00:59:56Z", untilNextIs: "2027-03-29T00:30Z");

        Assert.Equal(["2027-03-28 01:00"], await NightsAsync(site));
    }

    [Fact]
    public async Task The_night_whose_half_past_two_comes_twice_has_one_run_even_with_a_restart_between()
    {
        await using SmallInstallation site = await ScheduledAtAsync("2027-10-30T12:00Z");

        await WorkAsync(site, from: "2027-10-31T00:29:56Z", untilNextIs: "2027-11-01T01:30Z");
        await WorkAsync(site, from: "2027-10-31T01:10Z", untilNextIs: "2027-11-01T01:30Z");

        Assert.Equal(["2027-10-31 00:30"], await NightsAsync(site));
    }

    [Fact]
    public async Task A_first_half_past_two_that_was_missed_is_made_up_and_the_second_adds_nothing()
    {
        await using SmallInstallation site = await ScheduledAtAsync("2027-10-30T12:00Z");

        // Having made up the first, Quartz does set its trigger to the second.
        await WorkAsync(site, from: "2027-10-31T01:10Z", untilNextIs: "2027-10-31T01:30Z");
        await WorkAsync(site, from: "2027-10-31T01:29:57Z", untilNextIs: "2027-11-01T01:30Z");

        Assert.Equal(["2027-10-31 00:30"], await NightsAsync(site));
    }

    [Fact]
    public async Task Three_missed_nights_are_made_up_by_one_run()
    {
        await using SmallInstallation site = await ScheduledAtAsync("2027-01-04T12:00Z");

        await WorkAsync(site, from: "2027-01-07T12:00Z", untilNextIs: "2027-01-08T01:30Z");

        Assert.Equal(["2027-01-07 01:30"], await NightsAsync(site));
        Assert.Equal(new DateOnly(2027, 1, 7), (await site.AllRunsAsync())[0].AsOf);
    }

    [Fact]
    public async Task Times_missed_within_the_last_minute_are_made_up_by_one_run_too()
    {
        const string ThreeTimes = """schedule: { cron: "0,5,10 30 2 * * ?", time_zone: Europe/Berlin }""";
        await using SmallInstallation site = await ScheduledAtAsync("2027-01-04T12:00Z", ThreeTimes);

        await WorkAsync(site, from: "2027-01-05T01:30:11Z", untilNextIs: "2027-01-06T01:30Z");

        Assert.Equal(10, Assert.Single(await site.AllRunsAsync()).ScheduledFor?.Second);
    }

    private static Task<WorkerProcess> StartAtAsync(SmallInstallation site, string time)
    {
        BuiltProgram shifted = site.Program with { Name = "EpiReports.Testing.Worker" };
        return WorkerProcess.WatchAsync(shifted.Start(time, site.Database.ConnectionString, site.Templates));
    }

    private static async Task<SmallInstallation> ScheduledAtAsync(string time, string schedule = Nightly)
    {
        SmallInstallation site = await SmallInstallation.CreateAsync();
        site.Define("cancer", schedule);
        await using WorkerProcess worker = await StartAtAsync(site, time);
        return site;
    }

    /// <summary>Runs a worker until the trigger has moved on and nothing is left to do, and then kills it.</summary>
    private static async Task WorkAsync(SmallInstallation site, string from, string untilNextIs)
    {
        await using WorkerProcess worker = await StartAtAsync(site, from);

        // Quartz stores .NET ticks: tenths of a microsecond since the year 1.
        await site.UntilAsync($"""
            SELECT next_fire_time / 10000000 = extract(epoch FROM timestamptz '{untilNextIs}' - timestamptz '0001-01-01Z')
                AND NOT EXISTS (SELECT FROM epireports.qrtz_fired_triggers)
                AND NOT EXISTS (SELECT FROM epireports.runs WHERE finished_at IS NULL)
            FROM epireports.qrtz_triggers WHERE trigger_name = 'cancer'
            """);
    }

    private static async Task<IEnumerable<string>> NightsAsync(SmallInstallation site)
    {
        List<Run> runs = await site.AllRunsAsync();
        Assert.All(runs, run => Assert.Equal(RunStatus.Succeeded, run.Status));
        return runs.Select(run => $"{run.ScheduledFor:yyyy-MM-dd HH:mm}");
    }
}
