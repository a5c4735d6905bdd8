using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Surveillance.Registry;

/// <summary>
/// A registry's cases in the cells of its analysis. Outcomes and groups include their totals. A series over the age bands has
/// one more place at its end, for the cases of unknown age.
/// </summary>
internal sealed class CaseTally
{
    private const int NoBand = -1;

    private readonly RegistryLayout layout;
    private readonly PopulationTally population;
    private readonly long[] leftOut = new long[Enum.GetValues<LeftOut>().Length];
    private readonly List<Stratum> unpopulated = [];

    public CaseTally(RegistryLayout layout, PopulationTally population)
    {
        this.layout = layout;
        this.population = population;
        var (outcomes, groups, sexes) = (layout.Outcomes.Total, layout.Groups.Total, layout.Sexes.Total);
        int years = layout.Years.All.Count;
        Window = new Grid(outcomes + 1, groups + 1, sexes, layout.BandCount + 1);
        YearlyByOutcome = new Grid(outcomes + 1, years, sexes, layout.BandCount + 1);
        YearlyByGroup = new Grid(1, groups, years, layout.BandCount + 1);
        OfKnownAge = new Grid(outcomes, groups, sexes, years);
        OfUnknownAge = new Grid(outcomes, groups, sexes, years);
        AddRows(layout.Snapshot.Cases);
        RefuseUnpopulated();
    }

    /// <summary>By outcome, group and sex; a series over the bands.</summary>
    public Grid Window { get; }

    /// <summary>For all groups, by outcome, year and sex; a series over the bands.</summary>
    public Grid YearlyByOutcome { get; }

    /// <summary>For the total of outcomes and sexes, by 0, group and year; a series over the bands.</summary>
    public Grid YearlyByGroup { get; }

    /// <summary>By outcome, group and sex without their totals; a series over the years.</summary>
    public Grid OfKnownAge { get; }

    /// <inheritdoc cref="OfKnownAge"/>
    public Grid OfUnknownAge { get; }

    /// <summary>Cases that are in no table. Those of the trends' years are not among them.</summary>
    public long LeftOutFor(LeftOut reason) => leftOut[(int)reason];

    private void AddRows(CodedTable table)
    {
        int[] outcomes = layout.Outcomes.IndexesOf(table.Labels(RegistryKey.Outcome));
        int[] groups = layout.Groups.IndexesOf(table.Labels(RegistryKey.Group));
        int[] sexes = layout.Sexes.IndexesOf(table.Labels(RegistryKey.Sex));
        int[] bands = [.. layout.CaseAges.Select(ages => ages is { } known ? layout.Ages.IndexOf(known) : layout.BandCount)];
        for (int row = 0; row < table.RowCount; row++)
        {
            ReadOnlySpan<int> codes = table.Codes(row);
            var cell = new RegistryRow(
                outcomes[codes[RegistryKey.Outcome]],
                groups[codes[RegistryKey.Group]],
                sexes[codes[RegistryKey.Sex]]);
            int? year = layout.CaseYears[codes[RegistryKey.Year]];
            AgeBand? ages = layout.CaseAges[codes[RegistryKey.Age]];
            double cases = table.Value(row);
            if (WhyLeftOut(cell, year, ages) is { } reason)
            {
                leftOut[(int)reason] += (long)cases;
            }
            else if (cases > 0)
            {
                Add(cell, year!.Value, ages, bands[codes[RegistryKey.Age]], cases);
            }
        }
    }

    private LeftOut? WhyLeftOut(RegistryRow cell, int? year, AgeBand? ages)
    {
        if (cell.Outcome == Dimension.Unknown || cell.Group == Dimension.Unknown || cell.Sex == Dimension.Unknown || year is null)
        {
            return LeftOut.UnknownKey;
        }

        if (!layout.IsAtRisk(cell.Outcome, cell.Sex))
        {
            return LeftOut.WrongSex;
        }

        // Nobody can say whether a case of unknown age lies within a narrower range of ages.
        if (!layout.Ages.Range.Contains(ages ?? new AgeBand(0, null)))
        {
            return ages is null ? LeftOut.UnknownAge : LeftOut.OutsideAges;
        }

        return layout.Years.IsInWindow(year.Value) || layout.Years.IndexOf(year.Value) >= 0 ? null : LeftOut.OutsideYears;
    }

    private void Add(RegistryRow cell, int year, AgeBand? ages, int band, double cases)
    {
        var (outcome, group, sex) = cell;
        int yearIndex = layout.Years.IndexOf(year);
        if (yearIndex < 0 || band == NoBand || !population.Covers(group, sex, yearIndex, band))
        {
            unpopulated.Add(new Stratum(group, sex, year, ages is null || band == NoBand ? ages : layout.Ages.Bands[band]));
            return;
        }

        (ages is null ? OfUnknownAge : OfKnownAge)[outcome, group, sex][yearIndex] += cases;
        AddToOutcome(outcome);
        if (layout.IsInTotal(outcome))
        {
            AddToOutcome(layout.Outcomes.Total);
            YearlyByGroup[0, group, yearIndex][band] += cases;
        }

        void AddToOutcome(int index)
        {
            YearlyByOutcome[index, yearIndex, sex][band] += cases;
            if (layout.Years.IsInWindow(year))
            {
                Window[index, group, sex][band] += cases;
                Window[index, layout.Groups.Total, sex][band] += cases;
            }
        }
    }

    private void RefuseUnpopulated()
    {
        if (unpopulated.Count == 0)
        {
            return;
        }

        string[] strata = [.. unpopulated.Distinct().Select(Describe).Order(NaturalOrder.Instance)];
        throw new BadInputException(
            layout.Definition.Cases.Place,
            $"There are cases but no person-years for {Wording.Some(strata, separator: "; ")}. Add them to the population, "
                + "spell the labels alike in both queries, or leave those cases out of the query.");
    }

    private string Describe(Stratum stratum)
    {
        string group = layout.Groups.IsPresent ? $"{layout.Snapshot.GroupColumn} {layout.Groups.LabelOf(stratum.Group)}, " : "";
        string sex = layout.Sexes.IsPresent ? $"sex {layout.Sexes.LabelOf(stratum.Sex)}, " : "";
        return $"{group}{sex}age {stratum.Ages?.ToString() ?? "unknown"}, year {stratum.Year}";
    }

    private readonly record struct Stratum(int Group, int Sex, int Year, AgeBand? Ages);
}
