using EpiReports.Surveillance;
using EpiReports.Surveillance.Definitions;
using Quartz;

namespace EpiReports.Service.Scheduling;

/// <summary>
/// The times that a schedule names. A time of day that the clocks skip falls just after the gap,
/// and one that they repeat counts once, the first time.
/// </summary>
internal sealed class Timetable
{
    private const int UnixFields = 5;

    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    /// <param name="schedule">As the definition has it.</param>
    /// <param name="place">Where it stands, for errors.</param>
    public Timetable(Schedule schedule, string place = "schedule")
    {
        if (!TimeZoneInfo.TryFindSystemTimeZoneById(schedule.TimeZone, out TimeZoneInfo? zone))
        {
            throw new BadInputException(
                place,
                $"The time zone '{schedule.TimeZone}' is unknown on this machine. Use a name such as Europe/Berlin or UTC.");
        }

        try
        {
            int fields = schedule.Cron.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries).Length;
            CronFormat format = fields == UnixFields ? CronFormat.Unix : CronFormat.Quartz;
            Cron = CronExpression.Parse(schedule.Cron, format).WithTimeZone(zone);
        }
        catch (Exception fault) when (fault is FormatException or ArgumentException)
        {
            throw new BadInputException(
                place,
                $"The cron expression '{schedule.Cron}' cannot be read: {fault.Message.TrimEnd('.')}. "
                + "Give minute, hour, day, month and weekday, such as \"30 2 * * *\".",
                fault);
        }

        if (Cron.GetNextValidTimeAfter(DateTimeOffset.UnixEpoch) is null)
        {
            throw new BadInputException(
                place, $"The cron expression '{schedule.Cron}' names no real date. Correct the day or month.");
        }
    }

    public CronExpression Cron { get; }

    /// <summary>The time as the schedule's own clocks show it.</summary>
    public DateTimeOffset Local(DateTimeOffset time) => TimeZoneInfo.ConvertTime(time, Cron.TimeZone);

    public DateTimeOffset? NextAfter(DateTimeOffset time)
    {
        DateTimeOffset? next = Cron.GetNextValidTimeAfter(time);
        while (next is { } candidate && IsRepeat(candidate))
        {
            next = Cron.GetNextValidTimeAfter(candidate);
        }

        return next;
    }

    /// <summary>
    /// The scheduled time that a firing at <paramref name="time"/> answers. A late, recovered or repeated firing
    /// gives the same answer as the punctual one, which makes this the key for "already done".
    /// </summary>
    public DateTimeOffset? LatestUpTo(DateTimeOffset time)
    {
        DateTimeOffset? latest = Cron.GetPreviousValidTimeBefore(
            DateTimeOffset.FromUnixTimeSeconds(time.ToUnixTimeSeconds() + 1));
        while (latest is { } candidate && IsRepeat(candidate))
        {
            latest = Cron.GetPreviousValidTimeBefore(candidate);
        }

        return latest;
    }

    /// <summary>
    /// Asked during the repeated hour, Quartz names a time of day that has already come once.
    /// It is a true time, as in "every ten minutes", only if Quartz also reaches it from its first coming.
    /// </summary>
    private bool IsRepeat(DateTimeOffset time)
    {
        if (!Cron.TimeZone.IsAmbiguousTime(time))
        {
            return false;
        }

        var firstComing = new DateTimeOffset(Local(time).DateTime, Cron.TimeZone.GetAmbiguousTimeOffsets(time).Max());
        DateTimeOffset? reached = Cron.GetNextValidTimeAfter(firstComing - Second);
        while (reached < time)
        {
            reached = Cron.GetNextValidTimeAfter(reached.Value);
        }

        return reached != time;
    }
}
