using System.Net;
using EpiReports.Postgres.PrivateServer;
using EpiReports.Postgres.Store;
using EpiReports.Service.Tests.Rig;
using EpiReports.Testing.Database;
using Npgsql;

namespace EpiReports.Service.Tests.Hosting;

public class OutageTests
{
    [Fact]
    public async Task Workers_outlast_a_restart_of_PostgreSQL_in_mid_run_even_one_that_starts_meanwhile()
    {
        using var server = new RestartableServer();
        await using SmallInstallation site = await SmallInstallation.CreateAsync(server.ConnectionString);
        await using Gate gate = await Gate.InExtractionAsync(site);
        long id = await site.EnqueueAsync();
        await using WorkerProcess worker = await WorkerProcess.StartAsync(site.Program);
        await gate.ReachedAsync();

        server.Stop();
        Assert.Equal(HttpStatusCode.ServiceUnavailable, await worker.StatusOfAsync("/health/ready"));
        Assert.Equal(HttpStatusCode.OK, await worker.StatusOfAsync("/health/live"));
        await using WorkerProcess latecomer = await WorkerProcess.StartAsync(site.Program, HttpStatusCode.ServiceUnavailable);
        server.Start();
        site.Database.DataSource.Clear();

        Assert.Equal(RunStatus.Succeeded, (await site.EndOfAsync(id)).Status);
        Assert.Single(await site.AllRunsAsync());
        await Eventually.TrueAsync(async () => await latecomer.StatusOfAsync("/health/ready") == HttpStatusCode.OK);

        await latecomer.StopAsync();
        site.Define("cancer", """schedule: { cron: "* * * * * ?" }""");
        await site.UntilAsync("SELECT bool_or(trigger = 'schedule' AND status = 'succeeded') FROM epireports.runs");
    }

    [Fact]
    public async Task A_source_that_is_down_is_tried_again_and_no_password_is_logged_or_stored()
    {
        const string Password = "source-hunter2";
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        var source = new NpgsqlConnectionStringBuilder(site.Database.ConnectionString)
        {
            Username = $"reader_{Guid.NewGuid():N}",
            Password = Password,
        };
        site.Variables["EPIREPORTS_SOURCE"] = source.ConnectionString;
        site.Variables["EPIREPORTS_RETRY_SECONDS"] = "2";
        await using WorkerProcess worker = await WorkerProcess.StartAsync(site.Program);
        long id = await site.EnqueueAsync();

        await site.UntilAsync("SELECT status = 'queued' AND error LIKE 'Cannot connect%' FROM epireports.runs");
        string stored = await site.Database.ScalarAsync<string>("SELECT runs::text FROM epireports.runs");
        await site.Database.ExecuteAsync($"CREATE ROLE {source.Username} LOGIN PASSWORD '{Password}' IN ROLE pg_read_all_data");
        Run run = await site.EndOfAsync(id);

        Assert.Equal((RunStatus.Succeeded, null), (run.Status, run.Error));
        stored += await site.Database.ScalarAsync<string>(
            "SELECT runs::text || (SELECT string_agg(encode(content, 'escape'), '') FROM epireports.files) FROM epireports.runs");
        Assert.DoesNotContain(Password, stored + worker.Log, StringComparison.Ordinal);
    }

    /// <summary>A server of the test's own. Its socket may move at a restart, so clients reach it through a link.</summary>
    private sealed class RestartableServer : IDisposable
    {
        private readonly ScratchFolder home = new();
        private PrivatePostgres? running;

        public RestartableServer()
        {
            Assert.SkipWhen(OperatingSystem.IsWindows(), "On Windows the private server's port changes at each start.");
            Start();
            ConnectionString =
                new NpgsqlConnectionStringBuilder(running!.Address.ConnectionString) { Host = Link }.ConnectionString;
        }

        public string ConnectionString { get; }

        private string Link => home.PathOf("socket");

        public void Start()
        {
            running = PrivatePostgres.Use(home.Path);
            Directory.CreateSymbolicLink(Link, new NpgsqlConnectionStringBuilder(running.Address.ConnectionString).Host!);
        }

        public void Stop()
        {
            running?.Dispose();
            running = null;
            File.Delete(Link);
        }

        public void Dispose()
        {
            Stop();
            home.Dispose();
        }
    }
}
