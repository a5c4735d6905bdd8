using EpiReports.Postgres.Store;
using EpiReports.Service.Tests.Rig;
using EpiReports.Testing.Database;
using UglyToad.PdfPig;

namespace EpiReports.Service.Tests.Scheduling;

public class ScheduleTests
{
    private const string EverySecond = """schedule: { cron: "* * * * * ?" }""";
    private const int RunSucceeded = 102;
    private const int ScheduleRemoved = 121;
    private const int DefinitionBroken = 122;

    [Fact]
    public async Task A_schedule_a_few_seconds_away_stores_a_PDF_with_the_figures()
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        site.Define("cancer", """schedule: { cron: "0/3 * * * * ?", time_zone: Asia/Kolkata }""");
        await using WorkerProcess worker = await WorkerProcess.StartAsync(site.Program);

        Run run = await site.EndOfAsync(1);

        Assert.Equal((RunStatus.Succeeded, RunTrigger.Schedule), (run.Status, run.Trigger));
        using var pdf = PdfDocument.Open((await site.Runs().ReadFileAsync(run.Id, "cancer.pdf", default))!);
        string text = string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()).Select(word => word.Text));

        // Against 40 expected in each area, the ratios are 1.5 and 0.5.
        Assert.Matches(@"North .*?60 .*?40\.0 .*?1\.50", text);
        Assert.Matches(@"South .*?20 .*?40\.0 .*?0\.50", text);
    }

    [Fact]
    public async Task Three_workers_make_twenty_runs_of_twenty_firings()
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        Task<WorkerProcess>[] starting = [.. Enumerable.Range(0, 3).Select(_ => WorkerProcess.StartAsync(site.Program))];
        await using WorkerProcess first = await starting[0], second = await starting[1], third = await starting[2];

        site.Define("cancer", EverySecond);
        await site.UntilAsync("""
            SELECT count(finished_at) = 20 FROM epireports.runs
            WHERE scheduled_for < (SELECT min(scheduled_for) FROM epireports.runs) + interval '20 seconds'
            """);
        int[] statuses = await Task.WhenAll(first.StopAsync(), second.StopAsync(), third.StopAsync());

        List<Run> runs = [.. (await site.AllRunsAsync()).OrderBy(run => run.ScheduledFor).Take(20)];
        IEnumerable<long> logged = new[] { first, second, third }
            .SelectMany(worker => worker.Events(RunSucceeded))
            .Select(line => line.GetProperty("RunId").GetInt64());
        Assert.Equal([0, 0, 0], statuses);
        Assert.Equal(
            Enumerable.Range(0, 20).Select(seconds => runs[0].ScheduledFor?.AddSeconds(seconds)),
            runs.Select(run => run.ScheduledFor));
        Assert.All(
            runs, run => Assert.Equal((RunStatus.Succeeded, 1, 1), (run.Status, run.Attempts, logged.Count(id => id == run.Id))));
    }

    [Fact]
    public async Task Definitions_are_added_changed_broken_and_removed_without_a_restart()
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        site.Write("broken", "titel: Never read");
        await using WorkerProcess worker = await WorkerProcess.StartAsync(site.Program);

        site.Define("added", """schedule: { cron: "0 0 0 1 1 ? 2099" }""");
        await site.UntilAsync("SELECT true FROM epireports.qrtz_triggers WHERE trigger_name = 'added'");
        site.Define("added", EverySecond);
        Assert.Equal(RunStatus.Succeeded, (await site.EndOfAsync(1)).Status);

        site.Define("added", "hide_bellow: 3");
        await site.UntilAsync("""
            SELECT bool_or(status = 'failed' AND attempts = 1 AND error LIKE 'added.yaml:6:%hide_below%') FROM epireports.runs
            """);

        File.Delete(Path.Combine(site.Templates, "added.yaml"));
        await Eventually.TrueAsync(() => worker.Events(ScheduleRemoved).Any());
        Assert.Equal(0, await site.Database.ScalarAsync<int>("SELECT count(*) FROM epireports.qrtz_triggers"));
        Assert.Single(worker.Events(DefinitionBroken), line => line.GetProperty("Report").GetString() == "broken");
    }
}
