using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Surveillance.Registry;

/// <summary>A registry's person-years in the cells of its analysis. The groups include their total.</summary>
internal sealed class PopulationTally
{
    private readonly RegistryLayout layout;
    private readonly Grid window;
    private readonly Grid rowsGiven;
    private readonly double[] leftOut = new double[Enum.GetValues<LeftOut>().Length];
    private readonly List<PopulationCell> cellsOfWindow = [];

    public PopulationTally(RegistryLayout layout)
    {
        this.layout = layout;
        window = new Grid(1, layout.Groups.Total + 1, layout.Sexes.Total, layout.BandCount);
        Yearly = new Grid(layout.Groups.Total + 1, layout.Years.All.Count, layout.Sexes.Total, layout.BandCount);
        rowsGiven = new Grid(layout.Groups.Total, layout.Years.All.Count, layout.Sexes.Total, layout.BandCount);

        CodedTable table = layout.Snapshot.Population;
        int[] groups = PartsOf(layout.Groups, table.Labels(RegistryKey.Group));
        int[] sexes = PartsOf(layout.Sexes, table.Labels(RegistryKey.Sex));
        int[] bands = [.. layout.PopulationAges.Select(ages => ages is { } known ? layout.Ages.IndexOf(known) : -1)];
        for (int row = 0; row < table.RowCount; row++)
        {
            ReadOnlySpan<int> codes = table.Codes(row);
            int age = codes[RegistryKey.Age];
            int? year = layout.PopulationYears[codes[RegistryKey.Year]];
            int group = groups[codes[RegistryKey.Group]];
            int sex = sexes[codes[RegistryKey.Sex]];
            Add(group, sex, year, layout.PopulationAges[age], bands[age], table.Value(row));
        }
    }

    /// <summary>By group, year and sex; a series over the bands.</summary>
    public Grid Yearly { get; }

    /// <summary>The window's person-years in the population's own bands. Kept only if there are outside rates to apply.</summary>
    public IReadOnlyList<PopulationCell> CellsOfWindow => cellsOfWindow;

    /// <summary>The window's person-years by band.</summary>
    public ReadOnlySpan<double> ByBand(int group, int sex) => window[0, group, sex];

    /// <summary>The window's person-years by band, pooled over sexes.</summary>
    public double[] Pooled(int group, ReadOnlySpan<int> sexes) => window.Pool(0, group, sexes);

    /// <summary>
    /// Whether a case could have arisen here. A village's oldest band may be estimated at zero for a year, and is pooled with the
    /// window's other years. A missing row is another matter: it would leave the rate too high.
    /// </summary>
    /// <param name="group">The group.</param>
    /// <param name="sex">The sex.</param>
    /// <param name="year">An index of the trends' years.</param>
    /// <param name="band">One past the last for an unknown age.</param>
    public bool Covers(int group, int sex, int year, int band)
    {
        ReadOnlySpan<double> ofYear = Yearly[group, year, sex];
        if (band == ofYear.Length || ofYear[band] > 0)
        {
            return band < ofYear.Length || Grid.Sum(ofYear) > 0;
        }

        bool isPooled = !layout.Years.IsInWindow(layout.Years.All[year]) || ByBand(group, sex)[band] > 0;
        return isPooled && rowsGiven[group, year, sex][band] > 0 && Grid.Sum(ofYear) > 0;
    }

    public double LeftOutFor(LeftOut reason) => leftOut[(int)reason];

    /// <summary>A column that the cases lack is summed over, nulls and all.</summary>
    private static int[] PartsOf(Dimension dimension, IReadOnlyList<string?> labels) =>
        dimension.IsPresent ? dimension.IndexesOf(labels) : new int[labels.Count];

    private void Add(int group, int sex, int? year, AgeBand? ages, int band, double personYears)
    {
        if (group == Dimension.Unknown || sex == Dimension.Unknown || year is null)
        {
            leftOut[(int)LeftOut.UnknownKey] += personYears;
            return;
        }

        if (ages is null || band < 0)
        {
            leftOut[(int)(ages is null ? LeftOut.UnknownAge : LeftOut.OutsideAges)] += personYears;
            return;
        }

        int yearIndex = layout.Years.IndexOf(year.Value);
        if (yearIndex >= 0)
        {
            rowsGiven[group, yearIndex, sex][band]++;
            Yearly[group, yearIndex, sex][band] += personYears;
            Yearly[layout.Groups.Total, yearIndex, sex][band] += personYears;
        }

        if (!layout.Years.IsInWindow(year.Value))
        {
            leftOut[(int)LeftOut.OutsideYears] += personYears;
            return;
        }

        window[0, group, sex][band] += personYears;
        window[0, layout.Groups.Total, sex][band] += personYears;
        if (layout.Snapshot.ReferenceRates is not null && personYears > 0)
        {
            cellsOfWindow.Add(new PopulationCell(group, sex, year.Value, ages.Value, personYears));
        }
    }
}

internal readonly record struct PopulationCell(int Group, int Sex, int Year, AgeBand Ages, double PersonYears);
