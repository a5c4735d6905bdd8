using EpiReports.Postgres.Store;
using EpiReports.Surveillance;
using EpiReports.Testing.Database;
using Npgsql;

namespace EpiReports.Postgres.Tests.Store;

public sealed class RunQueueTests : IAsyncLifetime
{
    private static readonly RunRequest Request = new("cancer", new DateOnly(2027, 1, 5));

    private TestDatabase database = null!;

    private RunQueue Queue => new(database.DataSource);

    private RunStore Store => new(database.DataSource);

    public async ValueTask InitializeAsync()
    {
        database = await TestDatabase.CreateAsync();
        await Migrations.ApplyAsync(database.DataSource, default);
    }

    public ValueTask DisposeAsync() => database.DisposeAsync();

    [Fact]
    public async Task A_double_click_makes_one_run_and_a_click_after_its_end_another()
    {
        Run[] clicks = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Queue.EnqueueAsync(Request, default)));
        await PublishNextAsync();

        Assert.Single(clicks.DistinctBy(run => run.Id));
        Assert.NotEqual(clicks[0].Id, (await Queue.EnqueueAsync(Request, default)).Id);
    }

    [Fact]
    public async Task A_scheduled_time_has_one_run_even_after_that_has_ended()
    {
        RunRequest night = Request with { ScheduledFor = new DateTimeOffset(2027, 1, 5, 2, 30, 0, TimeSpan.FromHours(1)) };
        Run first = await Queue.EnqueueAsync(night, default);
        await PublishNextAsync();

        Run again = await Queue.EnqueueAsync(night, default);

        Assert.Equal((first.Id, RunStatus.Succeeded, RunTrigger.Schedule), (again.Id, again.Status, again.Trigger));
    }

    [Fact]
    public async Task A_run_is_held_until_its_connection_ends_and_then_its_old_holder_cannot_publish()
    {
        await Queue.EnqueueAsync(Request, default);
        await using ClaimedRun first = (await Queue.ClaimNextAsync(default))!;
        Assert.Null(await Queue.ClaimNextAsync(default));

        await database.ExecuteAsync("""
            SELECT pg_terminate_backend(pid, 60000) FROM pg_locks
            WHERE locktype = 'advisory' AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
            """);

        await using ClaimedRun second = (await Queue.ClaimNextAsync(default))!;
        Assert.Equal((first.Run.Id, 2), (second.Run.Id, second.Run.Attempts));
        await Assert.ThrowsAnyAsync<NpgsqlException>(() => first.PublishAsync(Record(), Render, default));
    }

    [Fact]
    public async Task A_fault_among_the_files_publishes_none_of_them()
    {
        await using ClaimedRun claimed = await Queue.BeginAsync(Request, default);

        await Assert.ThrowsAsync<WorkFailedException>(() => claimed.PublishAsync(Record(), RenderAndFail, default));
        Run failed = await claimed.FailAsync(new RunFailure("No font."));

        Assert.Equal((RunStatus.Failed, "No font."), (failed.Status, failed.Error));
        Assert.Empty(failed.Files);
        Assert.Equal(0, await database.ScalarAsync<int>("SELECT count(*) FROM epireports.snapshots"));
    }

    [Fact]
    public async Task Equal_snapshots_are_stored_once_and_a_back_dated_run_is_never_the_latest()
    {
        await Queue.EnqueueAsync(Request, default);
        await Queue.EnqueueAsync(Request with { BackDated = true }, default);
        Run ordinary = await PublishNextAsync();
        await PublishNextAsync();

        Assert.Equal(["cancer.pdf", "cancer-A.pdf", "results.csv"], ordinary.Files);
        Assert.Equal(1, await database.ScalarAsync<int>("SELECT count(*) FROM epireports.snapshots"));
        Assert.Equal(ordinary.Id, (await Store.LatestAsync("cancer", before: null, default))!.Id);
    }

    [Fact]
    public async Task A_commands_run_is_left_alone_by_workers_and_failed_once_the_command_has_gone()
    {
        ClaimedRun claimed = await Queue.BeginAsync(Request, default);
        await Queue.FailAbandonedAsync(default);
        Assert.Equal(RunStatus.Running, (await Store.FindAsync(claimed.Run.Id, default))!.Status);

        await claimed.DisposeAsync();
        Assert.Null(await Queue.ClaimNextAsync(default));
        await Queue.FailAbandonedAsync(default);

        Assert.Equal(RunStatus.Failed, (await Store.FindAsync(claimed.Run.Id, default))!.Status);
    }

    private async Task<Run> PublishNextAsync()
    {
        await using ClaimedRun claimed = (await Queue.ClaimNextAsync(default))!;
        return await claimed.PublishAsync(Record(), Render, default);
    }

    private static RunRecord Record() => new()
    {
        Inputs = new RunInputs("title: Cancer", Logo: null, Snapshot: [1, 2, 3], ChangesJson: null),
        Title = "Cancer",
        Roles = [],
        ProgramVersion = "1.0.0",
        Fingerprint = "abc",
        Font = "Liberation Sans",
        DigestJson = "{}",
        TotalCases = 100,
    };

    private static void Render(Action<StoredFile> store) =>
        Array.ForEach(["results.csv", "cancer-A.pdf", "cancer.pdf"], name => store(new StoredFile(name, new byte[20_000])));

    private static void RenderAndFail(Action<StoredFile> store)
    {
        Render(store);
        throw new WorkFailedException("No font.");
    }
}
