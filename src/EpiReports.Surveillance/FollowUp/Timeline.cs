namespace EpiReports.Surveillance.FollowUp;

/// <summary>How a cohort's times are written, which decides when a birthday and a new year fall.</summary>
public enum TimeScale
{
    Dates,
    DecimalYears,
}

/// <summary>
/// Counts time in whole ticks. A day, and a decimal year of up to six places, are both whole numbers of ticks. So an exit
/// on a break is exactly on it, and sums depend neither on the order of people nor on the number of threads.
/// </summary>
public static class Timeline
{
    public const long TicksPerDay = 4_000_000;

    /// <summary>A year is 365.25 days.</summary>
    public const long TicksPerYear = TicksPerDay * 1461 / 4;

    /// <summary>No break or decimal year is further from zero than this.</summary>
    public const int LastYear = 9999;

    public static long Of(DateOnly date) => date.DayNumber * TicksPerDay;

    public static long OfYears(double years) => (long)Math.Round(years * TicksPerYear);

    public static bool IsYear(double value) => Math.Abs(value) <= LastYear;

    internal static double ToYears(double ticks) => ticks / TicksPerYear;

    /// <summary>When a period starts. With dates, 1960 is 1 January, and 1960.5 is halfway to the next.</summary>
    internal static long StartOfPeriod(double period, TimeScale scale)
    {
        if (scale == TimeScale.DecimalYears)
        {
            return OfYears(period);
        }

        int year = (int)Math.Floor(period);
        long days = FirstOfJanuary(year + 1) - FirstOfJanuary(year);
        return (FirstOfJanuary(year) * TicksPerDay) + (long)Math.Round((period - year) * days * TicksPerDay);
    }

    /// <summary>The day number of 1 March, as <see cref="DateOnly.DayNumber"/> counts, for any year from 0.</summary>
    internal static long FirstOfMarch(int year) => (365L * year) + (year / 4) - (year / 100) + (year / 400) - 306;

    private static long FirstOfJanuary(int year) => FirstOfMarch(year - 1) + 306;
}
