using System.Globalization;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Surveillance.Registry;

/// <summary>The window of a registry's main tables, and the wider years of its trends.</summary>
internal sealed class RegistryYears
{
    private const int EarliestYear = 1000;
    private const int LatestYear = 2999;

    private readonly int[] years;

    public RegistryYears(RegistryDefinition definition, IReadOnlySet<int> withCases, IReadOnlySet<int> withPopulation)
    {
        if (withPopulation.Count == 0)
        {
            throw new BadInputException(definition.Population.Place, "It returns no rows with a year. Check the query.");
        }

        IReadOnlySet<int> recorded = withCases.Count > 0 ? withCases : withPopulation;
        YearWindow window = definition.Years;
        Last = window.To ?? Math.Max(recorded.Max(), window.From ?? EarliestYear);
        First = window.From ?? (Last - window.Last + 1) ?? Math.Min(recorded.Min(), Last);

        // A population often runs on for years in which nothing was registered, and those are no part of a trend.
        int firstOfTrends = Math.Min(First, recorded.Min());
        int lastOfTrends = Math.Max(Last, recorded.Max());
        years = [.. withPopulation.Where(year => year >= firstOfTrends && year <= lastOfTrends).Order()];
        if (!Array.Exists(years, IsInWindow))
        {
            throw new BadInputException(
                definition.Population.Place,
                $"It has no person-years from {First} to {Last}, only from {withPopulation.Min()} to {withPopulation.Max()}. "
                    + "Add them, or change 'years'.");
        }

        // Periods of several years, each dated by its first, leave gaps that are no missing data.
        bool isByPeriod = withPopulation.Count > 1 && !withPopulation.Any(year => withPopulation.Contains(year + 1));
        IEnumerable<int> expected = isByPeriod ? years.Where(IsInWindow) : Enumerable.Range(First, Last - First + 1);
        WithoutCases = [.. expected.Where(year => !withCases.Contains(year))];
        WithoutPopulation = [.. withCases.Where(year => !withPopulation.Contains(year)).Order()];
    }

    public int First { get; }

    public int Last { get; }

    /// <summary>The years of the trends: those with a population, from the first case or the window to the last.</summary>
    public IReadOnlyList<int> All => years;

    /// <summary>The years of the window with no cases at all.</summary>
    public IReadOnlyList<int> WithoutCases { get; }

    /// <summary>The years with cases but no population.</summary>
    public IReadOnlyList<int> WithoutPopulation { get; }

    /// <summary>The year that each label stands for.</summary>
    public static int?[] Read(IReadOnlyList<string?> labels, string place) => [.. labels.Select(label => Read(label, place))];

    public bool IsInWindow(int year) => year >= First && year <= Last;

    /// <summary>Negative if the year is not among <see cref="All"/>.</summary>
    public int IndexOf(int year) => Array.BinarySearch(years, year);

    private static int? Read(string? label, string place)
    {
        if (string.IsNullOrEmpty(label))
        {
            return null;
        }

        bool isNumber = double.TryParse(label, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double year);
        return isNumber && double.IsInteger(year) && year is >= EarliestYear and <= LatestYear
            ? (int)year
            : throw new BadInputException(
                place,
                $"The year '{label}' is not a whole year from {EarliestYear} to {LatestYear}. For a date use "
                    + "extract(year from ...), and make a code for unknown null.");
    }
}
