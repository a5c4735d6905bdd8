using System.Globalization;
using System.Text.RegularExpressions;
using EpiReports.Surveillance.Ages;

namespace EpiReports.Surveillance.FollowUp;

/// <summary>A band of ages or years in a table of rates. Unless a label gives its end, it ends at the next.</summary>
public sealed partial record RateBand(double From, double? To = null)
{
    /// <summary>Reads an age such as "40", "40-44" or "85+".</summary>
    public static RateBand OfAge(string text, string place) => OfNumber(text) ?? AgeLabel.Parse(text, place) switch
    {
        { HasBand: true, Band: var band } => new RateBand(band.From, band.To),
        _ => throw new BadInputException(place, $"'{text}' is no band of ages. Give its first age, or leave the row out."),
    };

    /// <summary>Reads a period such as "1960" or "1960-1964". "1.960" is a year with a thousands mark, and is refused.</summary>
    public static RateBand OfPeriod(string text, string place)
    {
        if (OfNumber(text) is { } band && (band.From >= 10 || double.IsInteger(band.From)))
        {
            return band;
        }

        return YearRange().Match(text) is { Success: true } years && Year(years, 1) <= Year(years, 2)
            ? new RateBand(Year(years, 1), Year(years, 2) + 1)
            : throw new BadInputException(place, $"The period '{text}' cannot be read. Write it as 1960 or 1960-1964.");
    }

    private static RateBand? OfNumber(string text) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, provider: null, out double from) && Timeline.IsYear(from)
            ? new RateBand(from)
            : null;

    private static int Year(Match years, int group) => int.Parse(years.Groups[group].ValueSpan, provider: null);

    [GeneratedRegex(@"^\s*([0-9]{4})\s*(?:-|–|to)\s*([0-9]{4})\s*$")]
    private static partial Regex YearRange();
}
