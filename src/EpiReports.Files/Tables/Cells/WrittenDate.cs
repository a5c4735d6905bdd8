using System.Globalization;
using System.Text;

namespace EpiReports.Files.Tables.Cells;

/// <summary>
/// Reads dates with a four-digit year: 2024-01-31, 2024/01/31, 31.01.2024, 31/01/2024, 1/31/2024 or 31 Jan 2024.
/// </summary>
internal static class WrittenDate
{
    private static readonly string[] WithMonthName =
    [
        "d MMM yyyy", "d-MMM-yyyy", "ddMMMyyyy", "d MMMM yyyy", "MMM d, yyyy", "MMMM d, yyyy", "MMM d yyyy",
    ];

    /// <summary>A row for common years and one for leap years, each ending in the year's length.</summary>
    private static readonly short[] DaysBeforeMonth =
    [
        0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365,
        0, 31, 60, 91, 121, 152, 182, 213, 244, 274, 305, 335, 366,
    ];

    /// <summary>The usual case, exactly yyyy-mm-dd.</summary>
    public static bool TryParseIso(ReadOnlySpan<byte> cell, out DateOnly date)
    {
        date = default;
        if (cell.Length != 10 || cell[4] != '-' || cell[7] != '-')
        {
            return false;
        }

        int century = TwoDigits(cell[0], cell[1]);
        int year = TwoDigits(cell[2], cell[3]);
        return (century | year) >= 0
            && TryCreate((100 * century) + year, TwoDigits(cell[5], cell[6]), TwoDigits(cell[8], cell[9]), out date);
    }

    public static bool IsDate(ReadOnlySpan<byte> cell) =>
        TryParse(cell, DateOrder.DayFirst, out _) || TryParse(cell, DateOrder.MonthFirst, out _);

    /// <summary>A time of day may follow, and is dropped. With points between the numbers the day always comes first.</summary>
    public static bool TryParse(ReadOnlySpan<byte> cell, DateOrder order, out DateOnly date)
    {
        date = default;
        if (cell.Length is < 8 or > 40)
        {
            return false;
        }

        cell = WithoutTime(cell);
        int at = cell.IndexOfAnyExceptInRange((byte)'0', (byte)'9');
        if (cell.ContainsAnyInRange((byte)'A', (byte)'z'))
        {
            return cell is [.., >= (byte)'0' and <= (byte)'9'] && DateOnly.TryParseExact(
                Encoding.UTF8.GetString(cell), WithMonthName, CultureInfo.InvariantCulture, DateTimeStyles.None, out date);
        }

        int last = at > 0 && cell[at] is (byte)'-' or (byte)'/' or (byte)'.' ? cell.LastIndexOf(cell[at]) : -1;
        if (last <= at)
        {
            return false;
        }

        var (first, second, third) = (Number(cell[..at]), Number(cell[(at + 1)..last]), Number(cell[(last + 1)..]));
        return (at, cell.Length - last - 1) switch
        {
            (4, <= 2) => TryCreate(first, second, third, out date),
            ( <= 2, 4) when order == DateOrder.DayFirst || cell[at] == '.' => TryCreate(third, second, first, out date),
            ( <= 2, 4) => TryCreate(third, first, second, out date),
            _ => false,
        };
    }

    /// <summary>Whether a time other than midnight follows the date.</summary>
    public static bool HasTimeOfDay(ReadOnlySpan<byte> cell) =>
        cell[WithoutTime(cell).Length..].ContainsAnyInRange((byte)'1', (byte)'9');

    private static ReadOnlySpan<byte> WithoutTime(ReadOnlySpan<byte> cell) =>
        cell.IndexOf((byte)':') is > 0 and int colon && cell[..colon].LastIndexOfAny((byte)' ', (byte)'T') is > 0 and int gap
            ? cell[..gap]
            : cell;

    private static int Number(ReadOnlySpan<byte> digits) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : -1;

    private static int TwoDigits(byte tens, byte ones) =>
        (uint)(tens - '0') <= 9 && (uint)(ones - '0') <= 9 ? (10 * (tens - '0')) + (ones - '0') : -1;

    /// <summary>DateOnly's constructor would throw, and asking it first whether the day exists doubles the work.</summary>
    private static bool TryCreate(int year, int month, int day, out DateOnly date)
    {
        date = default;
        if (year < 1 || month is < 1 or > 12)
        {
            return false;
        }

        int past = year - 1;
        int leapDaysBefore = LeapDays(past);
        int row = 13 * (LeapDays(year) - leapDaysBefore);
        int dayOfYear = DaysBeforeMonth[row + month - 1] + day;
        if (day < 1 || dayOfYear > DaysBeforeMonth[row + month])
        {
            return false;
        }

        date = DateOnly.FromDayNumber((365 * past) + leapDaysBefore + dayOfYear - 1);
        return true;
    }

    private static int LeapDays(int years) => (years / 4) - (years / 100) + (years / 400);
}
