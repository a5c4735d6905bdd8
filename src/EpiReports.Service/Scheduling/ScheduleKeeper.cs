using EpiReports.Postgres.Store;
using EpiReports.Service.Definitions;
using EpiReports.Service.Hosting;
using EpiReports.Surveillance.Definitions;
using Microsoft.Extensions.Logging;
using Npgsql;
using Quartz;

namespace EpiReports.Service.Scheduling;

/// <summary>Prepares the store, starts Quartz, and keeps its triggers in step with the folder of definitions.</summary>
internal sealed class ScheduleKeeper(
    NpgsqlDataSource store,
    ISchedulerFactory schedulers,
    Catalogue catalogue,
    Readiness readiness,
    TimeProvider clock,
    ILogger<ScheduleKeeper> log) : Routine(TimeSpan.FromSeconds(1), log)
{
    /// <summary>Another worker, whose folder lagged behind ours, may have undone what we stored.</summary>
    private static readonly TimeSpan Recheck = TimeSpan.FromMinutes(1);

    private IScheduler? scheduler;
    private IReadOnlyList<DefinitionFile>? seen;
    private IReadOnlyList<DefinitionFile> applied = [];
    private DateTimeOffset appliedAt;

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        if (scheduler is not null)
        {
            await scheduler.Shutdown(waitForJobsToComplete: true, cancellationToken);
        }
    }

    protected override async Task<bool> StepAsync(CancellationToken stopping)
    {
        if (scheduler is null)
        {
            await Migrations.ApplyAsync(store, stopping);
            readiness.MarkStorePrepared();
            scheduler = await schedulers.GetScheduler(stopping);
        }

        // A folder that has gone is more likely unmounted than emptied: its schedules stay, and their runs fail aloud.
        if (catalogue.Exists)
        {
            await FollowFolderAsync(scheduler, stopping);
        }

        if (!readiness.Scheduling)
        {
            await scheduler.Start(stopping);
            readiness.Scheduling = true;
        }

        return false;
    }

    private async Task FollowFolderAsync(IScheduler quartz, CancellationToken stopping)
    {
        // Two looks must agree, so that a file caught while an editor replaces it does not lose its schedule.
        IReadOnlyList<DefinitionFile> files = catalogue.Read();
        bool settled = seen is null || files.SequenceEqual(seen);
        seen = files;
        if (!settled || (files.SequenceEqual(applied) && clock.GetUtcNow() - appliedAt < Recheck))
        {
            return;
        }

        await ApplyAsync(quartz, files, stopping);
        foreach (DefinitionFile broken in files.Except(applied).Where(file => file.Fault is not null))
        {
            Log.DefinitionBroken(broken.Name, broken.Fault);
        }

        (applied, appliedAt) = (files, clock.GetUtcNow());
    }

    /// <summary>A broken definition keeps its last schedule, so that each time it misses is a failed run with an alert.</summary>
    private async Task ApplyAsync(IScheduler quartz, IReadOnlyList<DefinitionFile> files, CancellationToken stopping)
    {
        HashSet<string> kept = [.. files.Where(file => file.Definition is not { Schedule: null }).Select(file => file.Name)];
        foreach (JobKey job in await quartz.GetJobKeys(GroupMatcher<JobKey>.AnyGroup(), stopping))
        {
            if (!kept.Contains(job.Name) && await quartz.DeleteJob(job, stopping))
            {
                Log.ScheduleRemoved(job.Name);
            }
        }

        foreach (DefinitionFile file in files)
        {
            if (file.Definition?.Schedule is { } schedule)
            {
                await ScheduleAsync(quartz, file.Name, schedule, stopping);
            }
        }
    }

    private async Task ScheduleAsync(IScheduler quartz, string report, Schedule schedule, CancellationToken stopping)
    {
        // Storing an unchanged trigger again would forget a night that it has missed.
        if (await quartz.GetJobDetail(new JobKey(report), stopping) is { } job && ScheduledRunJob.ScheduleOf(job) == schedule)
        {
            return;
        }

        DateTimeOffset now = clock.GetUtcNow();
        DateTimeOffset? owed = (await quartz.GetTrigger(new TriggerKey(report), stopping))?.NextFireTimeUtc;
        var timetable = new Timetable(schedule);
        if (timetable.NextAfter(owed < now ? owed.Value.AddSeconds(-1) : now) is not { } first)
        {
            await quartz.DeleteJob(new JobKey(report), stopping);
            return;
        }

        ITrigger trigger = TriggerBuilder.Create(clock)
            .WithIdentity(report)
            .StartAt(first)
            .WithSchedule(
                CronScheduleBuilder.Create(timetable.Cron).WithMisfireInstruction(CronTriggerMisfireInstruction.FireAndProceed))
            .Build();
        await quartz.ScheduleJob(ScheduledRunJob.For(report, schedule), trigger, ScheduleJobOptions.Replacing, stopping);
        Log.ScheduleSet(report, schedule.Cron, schedule.TimeZone, first);
    }
}
