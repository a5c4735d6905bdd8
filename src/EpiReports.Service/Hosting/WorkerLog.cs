using EpiReports.Postgres.Store;
using Microsoft.Extensions.Logging;

namespace EpiReports.Service.Hosting;

/// <summary>Everything that the worker logs. Each name in braces is a field of the JSON line.</summary>
internal static partial class WorkerLog
{
    [LoggerMessage(100, LogLevel.Information, "Run {RunId} of {Report} is queued for {ScheduledFor:u}")]
    public static partial void RunScheduled(this ILogger log, long runId, string report, DateTimeOffset? scheduledFor);

    [LoggerMessage(101, LogLevel.Information, "Run {RunId} of {Report} starts, attempt {Attempt}")]
    public static partial void RunStarted(this ILogger log, long runId, string report, int attempt);

    [LoggerMessage(102, LogLevel.Information, "Run {RunId} of {Report} succeeded in {Seconds:0.0} s")]
    public static partial void RunSucceeded(this ILogger log, long runId, string report, double seconds);

    [LoggerMessage(103, LogLevel.Warning, "Run {RunId} of {Report} will be tried again in {Seconds:0} s: {Error}")]
    public static partial void RunPostponed(this ILogger log, long runId, string report, double seconds, string error);

    [LoggerMessage(104, LogLevel.Error, "Run {RunId} of {Report} failed: {Error}")]
    public static partial void RunFailed(this ILogger log, long runId, string report, string error);

    [LoggerMessage(105, LogLevel.Warning, "Run {RunId}: {Warning}")]
    public static partial void RunWarning(this ILogger log, long runId, string warning);

    [LoggerMessage(110, LogLevel.Information, "Run {RunId} is delivered ({Kind}) to {Target}")]
    public static partial void Delivered(this ILogger log, long runId, DeliveryKind kind, string target);

    [LoggerMessage(111, LogLevel.Warning, "Run {RunId} is not delivered ({Kind}) to {Target}, now {Status}: {Error}")]
    public static partial void NotDelivered(
        this ILogger log, long runId, DeliveryKind kind, string target, DeliveryStatus status, string? error);

    [LoggerMessage(120, LogLevel.Information, "{Report} is scheduled at '{Cron}' in {TimeZone}, first at {First:u}")]
    public static partial void ScheduleSet(this ILogger log, string report, string cron, string timeZone, DateTimeOffset first);

    [LoggerMessage(121, LogLevel.Information, "{Report} is no longer scheduled")]
    public static partial void ScheduleRemoved(this ILogger log, string report);

    [LoggerMessage(122, LogLevel.Error, "The definition of {Report} is broken: {Error}")]
    public static partial void DefinitionBroken(this ILogger log, string report, string? error);

    [LoggerMessage(
        123,
        LogLevel.Warning,
        "The folder of definitions, {Folder}, is not there. Make it with 'epireports init', or set --templates")]
    public static partial void FolderMissing(this ILogger log, string folder);

    [LoggerMessage(130, LogLevel.Information, "Deleted {Runs} runs that ended over {Days} days ago")]
    public static partial void RunsDeleted(this ILogger log, int runs, int days);

    [LoggerMessage(140, LogLevel.Warning, "{Routine} was interrupted and keeps trying: {Error}")]
    public static partial void Interrupted(this ILogger log, string routine, string error);
}
