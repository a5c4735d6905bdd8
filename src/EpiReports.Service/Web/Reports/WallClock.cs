using System.Globalization;

namespace EpiReports.Service.Web.Reports;

/// <summary>Dates and times as staff read them.</summary>
/// <param name="zoneId">Null for the server's own zone.</param>
internal sealed class WallClock(string? zoneId)
{
    private readonly TimeZoneInfo zone =
        zoneId is not null && TimeZoneInfo.TryFindSystemTimeZoneById(zoneId, out TimeZoneInfo? zone) ? zone : TimeZoneInfo.Local;

    /// <summary>"UTC", or the like of "New York time".</summary>
    public string Zone => zone.Id switch
    {
        _ when zone.HasSameRules(TimeZoneInfo.Utc) => "UTC",
        string id when id.Contains('/') => $"{id.Split('/')[^1].Replace('_', ' ')} time",
        string id => id,
    };

    public static string Day(DateOnly date) => date.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    public static string ShortDay(DateOnly date) => date.ToString("d MMM yyyy", CultureInfo.InvariantCulture);

    /// <summary>"21 December 2026 at 02:30 Berlin time".</summary>
    public string Time(DateTimeOffset time) => $"{Format(time, "d MMMM yyyy 'at' HH:mm")} {Zone}";

    /// <summary>For a column whose heading names the zone.</summary>
    public string ShortTime(DateTimeOffset time) => Format(time, "d MMM yyyy, HH:mm");

    private string Format(DateTimeOffset time, string format) =>
        TimeZoneInfo.ConvertTime(time, zone).ToString(format, CultureInfo.InvariantCulture);
}
