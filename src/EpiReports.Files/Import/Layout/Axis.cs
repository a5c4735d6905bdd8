using System.Text;
using System.Text.RegularExpressions;
using EpiReports.Files.Tables.Cells;
using EpiReports.Files.Tables.Layout;
using EpiReports.Surveillance.Ages;

namespace EpiReports.Files.Import.Layout;

/// <summary>A heading split into its age or year and the rest: "F85" is 85 of F, and "deaths_2020" is 2020 of deaths.</summary>
internal sealed record AxisLabel(string Label, string Stem = "");

/// <summary>Tells whether a run of labels is one of ages or of years.</summary>
internal static partial class Axis
{
    /// <summary>The ages among a row's headings, with null for the other columns.</summary>
    public static AxisLabel?[] Ages(string[] headings) => Array.ConvertAll(headings, heading =>
    {
        Match sexed = SexThenAge().Match(heading);
        if (sexed.Success && Words.AreSexes([sexed.Groups["sex"].Value, "m"]) && IsAge(sexed.Groups["age"].Value))
        {
            return new AxisLabel(sexed.Groups["age"].Value, sexed.Groups["sex"].Value);
        }

        return IsAge(heading) ? new AxisLabel(heading) : null;
    });

    /// <summary>The years, periods or dates among a row's headings. A year in "IMD 2019" alone is only part of a name.</summary>
    public static AxisLabel?[] Years(string[] headings)
    {
        AxisLabel?[] years = Array.ConvertAll(headings, Year);
        HashSet<string> recurring = [.. years.OfType<AxisLabel>().Distinct().CountBy(year => year.Stem)
            .Where(stem => stem.Value > 1).Select(stem => stem.Key)];
        return Array.ConvertAll(
            years, year => year is not null && (year.Stem == "" || recurring.Contains(year.Stem)) ? year : null);
    }

    /// <summary>Headings such as 58-62, which may be ages or the years of some century.</summary>
    public static AxisLabel?[] ShortRanges(string[] headings) =>
        Array.ConvertAll(headings, heading => ShortRange().IsMatch(heading) ? new AxisLabel(heading) : null);

    /// <summary>Whether labels show by themselves that they are ages: they start at birth, end open, or say "years".</summary>
    public static bool AreClearlyAges(IReadOnlyCollection<string> labels)
    {
        List<AgeBand> bands = [.. labels.Where(IsAge).Select(label => AgeLabel.Parse(label, "")).Where(age => age.HasBand)
            .Select(age => age.Band).Distinct()];
        bool worded = labels.Any(label => IsAge(label) && label.Any(char.IsDigit) && label.Count(char.IsLetter) >= 3);
        bool namesAge = labels.Any(label => IsAge(label) && label.StartsWith("age", StringComparison.OrdinalIgnoreCase));
        bool reachesTen = bands.Exists(band => band.End > 10);
        bool startsAtBirth = bands.Exists(band => band.From == 0) && !labels.Where(IsAge).All(ShortRange().IsMatch);
        bool hasWideBands = bands.Exists(band => band.End - band.From > 1);
        return bands.Count > 1
            && (namesAge || (worded && hasWideBands) || (reachesTen && (startsAtBirth || bands.Exists(band => band.To is null))));
    }

    public static bool IsAge(string label) =>
        AgeLabel.TryParse(label, out AgeLabel age, out _) && age.Kind != AgeKind.Total && label.Length > 0;

    /// <summary>The years that "2020" or "2016-2020" cover, as a band.</summary>
    public static AgeBand? YearsIn(string label)
    {
        Match match = YearRange().Match(label);
        if (!match.Success)
        {
            return null;
        }

        int from = int.Parse(match.Groups["from"].ValueSpan, provider: null);
        int last = match.Groups["to"].Success ? int.Parse(match.Groups["to"].ValueSpan, provider: null) : from;
        return last >= from ? new AgeBand(from, last + 1) : null;
    }

    private static AxisLabel? Year(string heading)
    {
        heading = Encoding.UTF8.GetString(Placeholders.WithoutFlag(Encoding.UTF8.GetBytes(heading)));
        if (SampleRow.YearIn(heading) is not null)
        {
            return new AxisLabel(heading);
        }

        return Period().Matches(heading) is [Match period]
            ? new AxisLabel(period.Value, Filler().Replace(heading.Remove(period.Index, period.Length), " ").Trim())
            : null;
    }

    [GeneratedRegex(@"^(?<sex>\p{L}+)[ _.,:]*(?<age>.*[0-9].*)$")]
    private static partial Regex SexThenAge();

    [GeneratedRegex("^[0-9]{2} ?[-–] ?[0-9]{2}$")]
    private static partial Regex ShortRange();

    [GeneratedRegex("^(?<from>[12][0-9]{3})( ?[-–] ?(?<to>[12][0-9]{3}))?$", RegexOptions.ExplicitCapture)]
    private static partial Regex YearRange();

    [GeneratedRegex(
        "(?<![0-9])(1[7-9]|2[01])[0-9]{2}(( ?[-–/] ?| to )([0-9]{4}|[0-9]{2})|[- ]?[QMW][0-9]{1,2})?(?![0-9])",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Period();

    /// <summary>Punctuation, and the words in "Mid-2020" or R's "X2020" that say nothing of what was counted.</summary>
    [GeneratedRegex(@"(?<!\p{L})(mid|x|y|yr|year)(?!\p{L})|[-_.,()\[\]]", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Filler();
}
