using EpiReports.Postgres.Store;
using EpiReports.Service.Hosting;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Definitions;
using Microsoft.Extensions.Logging;
using Npgsql;
using Quartz;

namespace EpiReports.Service.Scheduling;

/// <summary>
/// What Quartz fires. It only queues the run, so retries and recovery are the same for scheduled and manual runs.
/// Quartz's tables hold this class's full name: it must not be renamed or moved.
/// </summary>
internal sealed class ScheduledRunJob(RunQueue queue, Readiness readiness, ILogger<ScheduledRunJob> log) : IJob
{
    private const string CronKey = "cron";
    private const string ZoneKey = "time_zone";

    private static readonly TimeSpan StoreRetry = TimeSpan.FromSeconds(2);

    public static IJobDetail For(string report, Schedule schedule) => JobBuilder.Create<ScheduledRunJob>()
        .WithIdentity(report)
        .UsingJobData(CronKey, schedule.Cron)
        .UsingJobData(ZoneKey, schedule.TimeZone)
        .RequestRecovery()
        .Build();

    public static Schedule ScheduleOf(IJobDetail job) =>
        new(job.JobDataMap.GetString(CronKey)!, job.JobDataMap.GetString(ZoneKey)!);

    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        var timetable = new Timetable(ScheduleOf(context.JobDetail));
        if (timetable.LatestUpTo(MomentOf(context)) is not { } time)
        {
            return;
        }

        // Of the times that passed while the worker was off, only the last is made up.
        if (!context.Recovering && timetable.NextAfter(time) <= readiness.StartedAt)
        {
            return;
        }

        var today = DateOnly.FromDateTime(timetable.Local(context.FireTimeUtc).DateTime);
        await EnqueueAsync(new RunRequest(context.JobDetail.Key.Name, today) { ScheduledFor = time }, cancellationToken);
    }

    /// <summary>A firing that is very late stands for all the times that it has missed, though Quartz names the first.</summary>
    private static DateTimeOffset MomentOf(IJobExecutionContext context) =>
        context.ScheduledFireTimeUtc is { } scheduled && context.FireTimeUtc - scheduled < QuartzCluster.MisfireThreshold
            ? scheduled
            : context.FireTimeUtc;

    /// <summary>Quartz has already moved on to the next time, so giving up here would lose the night.</summary>
    private async Task EnqueueAsync(RunRequest request, CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                Run run = await queue.EnqueueAsync(request, cancellation);
                log.RunScheduled(run.Id, run.Report, request.ScheduledFor);
                return;
            }
            catch (Exception fault) when (fault is WorkFailedException or NpgsqlException)
            {
                log.Interrupted(nameof(ScheduledRunJob), fault.Message);
                await Task.Delay(StoreRetry, cancellation);
            }
        }
    }
}
