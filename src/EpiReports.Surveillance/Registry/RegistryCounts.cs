using EpiReports.Surveillance.Disclosure;

namespace EpiReports.Surveillance.Registry;

/// <summary>The counts of one row: its cases of known age, of unknown age if it has any, and both together.</summary>
internal readonly record struct RowCounts(CountId KnownAge, CountId? UnknownAge, CountId All);

/// <summary>
/// Declares every count that a registry report prints, as a sum of the cells by outcome, group, sex and year. Those cells are
/// never printed, but they are what ties the main tables to the trends.
/// </summary>
internal sealed class RegistryCounts
{
    // How readily a count is hidden to protect another, beside 1 for an ordinary one.
    private const double WorthOfMarked = 20;
    private const double WorthOfCrude = 0.7;
    private const double WorthOfKnownAge = 2;

    private readonly RegistryTables tables;
    private readonly RegistryLayout layout;
    private readonly RowCounts[,,] rows;
    private readonly List<CountId>[,,] cellsByOutcome;
    private readonly List<CountId>[,] cellsByGroup;
    private readonly CountId[,,] yearsByOutcome;
    private readonly CountId[,] yearsByGroup;
    private readonly CountId[,] ages;

    public RegistryCounts(RegistryTables tables, Review review)
    {
        this.tables = tables;
        layout = tables.Layout;
        var (outcomes, groups, sexes) = (layout.Outcomes.Total, layout.Groups.Total, layout.Sexes.Total);
        int years = layout.Years.All.Count;
        rows = new RowCounts[outcomes + 1, groups + 1, sexes + 1];
        cellsByOutcome = new List<CountId>[outcomes, sexes, years];
        cellsByGroup = new List<CountId>[groups, years];
        yearsByOutcome = new CountId[outcomes + 1, sexes + 1, years];
        yearsByGroup = new CountId[groups, years];
        ages = new CountId[sexes + 1, layout.BandCount];

        DeclareRows();
        DeclareYears();
        DeclareAges();
        foreach (RegistryRow row in tables.Rows)
        {
            Print(row, review.IsMarked(row));
        }
    }

    public LinkedCounts Linked { get; } = new();

    public RowCounts Of(RegistryRow row) => rows[row.Outcome, row.Group, row.Sex];

    /// <summary>The cases of one year, for a row of all groups or for one of all outcomes and sexes.</summary>
    public CountId OfYear(RegistryRow row, int year) =>
        row.Group == layout.Groups.Total ? yearsByOutcome[row.Outcome, row.Sex, year] : yearsByGroup[row.Group, year];

    public CountId OfAge(int sex, int band) => ages[sex, band];

    /// <summary>A total comes after its parts in each dimension, so they are declared when it is reached.</summary>
    private void DeclareRows()
    {
        for (int outcome = 0; outcome <= layout.Outcomes.Total; outcome++)
        {
            for (int group = 0; group <= layout.Groups.Total; group++)
            {
                for (int sex = 0; sex <= layout.Sexes.Total; sex++)
                {
                    var row = new RegistryRow(outcome, group, sex);
                    if (layout.IsAtRisk(outcome, sex))
                    {
                        rows[outcome, group, sex] = PartsOf(row) is { } parts ? Sum(parts) : DeclareCells(row);
                    }
                }
            }
        }
    }

    private IEnumerable<RegistryRow>? PartsOf(RegistryRow row)
    {
        if (row.Sex == layout.Sexes.Total)
        {
            return layout.SexesOf(row.Outcome, row.Sex).ToArray().Select(sex => row with { Sex = sex });
        }

        if (row.Group == layout.Groups.Total)
        {
            return layout.Groups.Parts.Select(group => row with { Group = group });
        }

        return row.Outcome == layout.Outcomes.Total
            ? OutcomesInTotal(row.Sex).Select(outcome => row with { Outcome = outcome })
            : null;
    }

    private IEnumerable<int> OutcomesInTotal(int sex) =>
        layout.Outcomes.Parts.Where(outcome => layout.IsInTotal(outcome) && layout.IsAtRisk(outcome, sex));

    private RowCounts Sum(IEnumerable<RegistryRow> parts)
    {
        var known = new List<CountId>();
        var unknown = new List<CountId>();
        foreach (RowCounts part in parts.Select(Of))
        {
            known.Add(part.KnownAge);
            if (part.UnknownAge is { } ofUnknownAge)
            {
                unknown.Add(ofUnknownAge);
            }
        }

        return Sum(known, unknown);
    }

    private RowCounts Sum(List<CountId> known, List<CountId> unknown)
    {
        CountId ofKnownAge = Linked.Sum(known);
        if (unknown.Count == 0)
        {
            return new RowCounts(ofKnownAge, null, ofKnownAge);
        }

        CountId ofUnknownAge = Linked.Imply(Linked.Sum(unknown));
        return new RowCounts(ofKnownAge, ofUnknownAge, Linked.Sum(ofKnownAge, ofUnknownAge));
    }

    private RowCounts DeclareCells(RegistryRow row)
    {
        var known = new List<CountId>();
        var unknown = new List<CountId>();
        for (int year = 0; year < layout.Years.All.Count; year++)
        {
            // Where nobody lived, readers know that there is no case.
            if (Grid.Sum(tables.Population.Yearly[row.Group, year, row.Sex]) > 0)
            {
                DeclareCell(row, year, tables.Cases.OfKnownAge[row.Outcome, row.Group, row.Sex][year], known);
            }

            if (tables.Cases.OfUnknownAge[row.Outcome, row.Group, row.Sex][year] is > 0 and var cases)
            {
                DeclareCell(row, year, cases, unknown);
            }
        }

        return Sum(known, unknown);
    }

    private void DeclareCell(RegistryRow row, int year, double cases, List<CountId> ofWindow)
    {
        CountId cell = Linked.Cell((long)cases);
        (cellsByOutcome[row.Outcome, row.Sex, year] ??= []).Add(cell);
        if (layout.IsInTotal(row.Outcome))
        {
            (cellsByGroup[row.Group, year] ??= []).Add(cell);
        }

        if (layout.Years.IsInWindow(layout.Years.All[year]))
        {
            ofWindow.Add(cell);
        }
    }

    private void DeclareYears()
    {
        for (int year = 0; year < layout.Years.All.Count; year++)
        {
            for (int outcome = 0; outcome <= layout.Outcomes.Total; outcome++)
            {
                DeclareYear(outcome, year);
            }

            for (int group = 0; group < layout.Groups.Labels.Count; group++)
            {
                yearsByGroup[group, year] = Linked.Print(Linked.Sum(cellsByGroup[group, year] ?? []));
            }
        }
    }

    private void DeclareYear(int outcome, int year)
    {
        var bySex = new List<CountId>();
        foreach (int sex in layout.SexesOf(outcome, layout.Sexes.Total))
        {
            IEnumerable<CountId> parts = outcome == layout.Outcomes.Total
                ? OutcomesInTotal(sex).Select(part => yearsByOutcome[part, sex, year])
                : cellsByOutcome[outcome, sex, year] ?? [];
            yearsByOutcome[outcome, sex, year] = Linked.Print(Linked.Sum(parts));
            bySex.Add(yearsByOutcome[outcome, sex, year]);
        }

        yearsByOutcome[outcome, layout.Sexes.Total, year] = Linked.Print(Linked.Sum(bySex));
    }

    private void DeclareAges()
    {
        IEnumerable<int> bands = Enumerable.Range(0, layout.BandCount);
        foreach (int sex in layout.Sexes.Parts)
        {
            var everything = new RegistryRow(layout.Outcomes.Total, layout.Groups.Total, sex);
            AgeProfile profile = tables.ProfileOf(everything);
            foreach (int band in bands)
            {
                ages[sex, band] = Linked.Print(Linked.Cell((long)profile.Cases[band]));
            }

            Linked.Equate(Of(everything).KnownAge, Linked.Sum(bands.Select(band => ages[sex, band])));
        }

        foreach (int band in bands)
        {
            ages[layout.Sexes.Total, band] = Linked.Print(Linked.Sum(layout.Sexes.Parts.Select(sex => ages[sex, band])));
        }
    }

    private void Print(RegistryRow row, bool isMarked)
    {
        double worth = isMarked ? WorthOfMarked : 1;

        // The total of all groups takes every group's expected cases and ratio with it.
        if (row.Group == layout.Groups.Total && tables.OutsideRates is null)
        {
            worth *= Math.Sqrt(layout.Groups.Total);
        }

        // The count of an outcome of one sex stands in two rows.
        if (layout.SexesOf(row.Outcome, layout.Sexes.Total).Length < layout.Sexes.Total)
        {
            worth *= 2;
        }

        // Where the two counts differ, the adjusted figures rest on the first and only the crude rate on the second.
        Linked.Print(Of(row).KnownAge, Of(row).UnknownAge is null ? worth : worth * WorthOfKnownAge);
        Linked.Print(Of(row).All, WorthOfCrude);
    }
}
