using EpiReports.Postgres.Store;
using EpiReports.Service.Tests.Rig;
using EpiReports.Testing.Database;

namespace EpiReports.Service.Tests.Hosting;

public class KilledWorkerTests
{
    private const string TwentyMoreAreas = """
        INSERT INTO cases SELECT 'Area ' || n, age, year, cases FROM cases, generate_series(1, 20) AS n WHERE area = 'South';
        INSERT INTO population SELECT area, age, year, 1000 FROM cases WHERE area LIKE 'Area%';
        """;

    [Fact]
    public async Task A_run_killed_in_extraction_is_finished_by_another_worker()
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        await using Gate gate = await Gate.InExtractionAsync(site);
        long id = await site.EnqueueAsync();
        await using WorkerProcess victim = await WorkerProcess.StartAsync(site.Program);
        await gate.ReachedAsync();
        await using WorkerProcess other = await WorkerProcess.StartAsync(site.Program);
        Assert.Equal(1, (await site.Runs().FindAsync(id, default))!.Attempts);

        await victim.KillAsync();
        await gate.OpenAsync();

        await AssertEndsOnceAsync(site, id, files: 3);
    }

    [Fact]
    public async Task A_run_killed_in_rendering_shows_no_file_and_is_finished_at_restart()
    {
        await using SmallInstallation site = await WithManyFilesAsync();
        long id = await site.EnqueueAsync();
        await using Gate gate = await Gate.InRenderingAsync(site);
        await using WorkerProcess victim = await WorkerProcess.StartAsync(site.Program);
        await gate.ReachedAsync();

        await victim.KillAsync();
        await gate.OpenAsync();

        Assert.Empty((await site.Runs().FindAsync(id, default))!.Files);
        await using WorkerProcess restarted = await WorkerProcess.StartAsync(site.Program);
        await AssertEndsOnceAsync(site, id, files: 25);
    }

    [Fact]
    public async Task A_worker_killed_while_it_writes_a_folder_leaves_no_partial_file()
    {
        await using SmallInstallation site = await WithManyFilesAsync("deliver: { folder: ../published }");
        string folder = Directory.CreateDirectory(site.Folder.PathOf("published/cancer")).FullName;
        await using WorkerProcess victim = await WorkerProcess.StartAsync(site.Program);
        var writing = new TaskCompletionSource();
        using var watcher = new FileSystemWatcher(folder) { EnableRaisingEvents = true };
        watcher.Created += (_, _) => writing.TrySetResult();
        long id = await site.EnqueueAsync();

        await writing.Task.WaitAsync(TimeSpan.FromMinutes(2));
        await victim.KillAsync();

        await AssertWholeAsync(site, id, Directory.GetDirectories(folder).Where(path => Path.GetFileName(path)[0] != '.'));
        await using WorkerProcess restarted = await WorkerProcess.StartAsync(site.Program);
        await site.UntilAllDeliveredAsync();
        Assert.Equal(["2027-01-05-run-1", "latest"], Directory.GetFileSystemEntries(folder).Select(Path.GetFileName).Order());
        await AssertWholeAsync(site, id, Directory.GetDirectories(folder));
    }

    [Fact]
    public async Task A_worker_killed_while_it_mails_leaves_the_same_message_to_the_next()
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        site.Define("cancer", "deliver: { email: { to: [ann@registry.example] } }");
        var acknowledgement = new TaskCompletionSource();
        using var mail = new MailServer(site) { Acknowledgement = acknowledgement.Task };
        mail.Start();
        await site.EnqueueAsync();
        await using WorkerProcess victim = await WorkerProcess.StartAsync(site.Program);
        await Eventually.TrueAsync(() => mail.To("ann@registry.example").Count > 0);

        await victim.KillAsync();
        acknowledgement.SetResult();

        await using WorkerProcess restarted = await WorkerProcess.StartAsync(site.Program);
        await site.UntilAllDeliveredAsync();
        Assert.Equal(1, Assert.Single(await site.AllRunsAsync()).Attempts);
        Assert.Equal(2, mail.To("ann@registry.example").Count);
        Assert.Single(mail.To("ann@registry.example").DistinctBy(message => message.MessageId));
    }

    [Fact]
    public async Task A_worker_that_is_asked_to_stop_finishes_its_run_first()
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        await using Gate gate = await Gate.InExtractionAsync(site);
        long id = await site.EnqueueAsync();
        await using WorkerProcess worker = await WorkerProcess.StartAsync(site.Program);
        await gate.ReachedAsync();

        Task<int> stopping = worker.StopAsync();
        await Eventually.TrueAsync(() => worker.Log.Contains("shutting down", StringComparison.Ordinal));
        await gate.OpenAsync();

        Assert.Equal(0, await stopping);
        Assert.Equal(RunStatus.Succeeded, (await site.Runs().FindAsync(id, default))!.Status);
    }

    private static async Task<SmallInstallation> WithManyFilesAsync(string keys = "")
    {
        SmallInstallation site = await SmallInstallation.CreateAsync();
        await site.Database.ExecuteAsync(TwentyMoreAreas);
        site.Define("cancer", $"split: true\n{keys}");
        return site;
    }

    private static async Task AssertEndsOnceAsync(SmallInstallation site, long id, int files)
    {
        Run run = await site.EndOfAsync(id);
        Assert.Equal((RunStatus.Succeeded, 2, files), (run.Status, run.Attempts, run.Files.Count));
        Assert.Single(await site.AllRunsAsync());
    }

    private static async Task AssertWholeAsync(SmallInstallation site, long id, IEnumerable<string> folders)
    {
        List<StoredFile> stored = await site.Runs().ReadFilesAsync(id, default).ToListAsync();
        foreach (string folder in folders)
        {
            Assert.All(stored, file => Assert.Equal(file.Content, File.ReadAllBytes(Path.Combine(folder, file.Name))));
        }
    }
}
