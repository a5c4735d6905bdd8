using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Disclosure;

namespace EpiReports.Surveillance.Studies;

/// <summary>A cell or a total of a study's table, with its counts of people declared for protection.</summary>
/// <param name="Cases">The cases.</param>
/// <param name="Others">The controls, or a closed cohort's non-cases. Null for person-time.</param>
/// <param name="Persons">The denominator that is printed: the controls or the total. Null for person-time.</param>
/// <param name="Denominator">The person-years, controls or total.</param>
/// <param name="Expected">The cases expected at outside rates.</param>
internal sealed record LinkedCell(CountId Cases, CountId? Others, CountId? Persons, double Denominator, double Expected)
{
    public CountId[] Printed => Persons is { } persons ? [Cases, persons] : [Cases];
}

/// <summary>Declares one outcome's counts and the sums that link them. An empty level or stratum is all together.</summary>
internal sealed class StudyCounts
{
    // Every estimate needs the totals of its level and of the reference, and the fractions need the total of all.
    private const double WorthOfStratum = 1.5;
    private const double WorthOfAll = 20;
    private const double WorthOfLevel = 40;
    private const double WorthOfReference = 80;

    private readonly LinkedCounts linked;
    private readonly IReadOnlyList<StudyCount> finest;

    public StudyCounts(StudyTable table, LinkedCounts linked, bool printsStrata)
    {
        Table = table;
        this.linked = linked;
        PrintsStrata = printsStrata;
        finest = printsStrata ? table.Counts : [.. table.Counts.GroupBy(count => count.Level, OverAllStrata)];
        Cells = DeclareStrata(finest);
        SinceEntry = DeclareStrata(table.SinceEntry);
        SourceCases = table.Sources.Values
            .Where(_ => printsStrata)
            .ToDictionary(source => source.Stratum, source => linked.Print(linked.Cell(source.Cases)));
        DeclareLevels();
        EquateSinceEntry();
        EquateSources();
    }

    public StudyTable Table { get; }

    /// <summary>If not, there are cells for the totals over all strata alone.</summary>
    public bool PrintsStrata { get; }

    public Dictionary<(string Level, string Stratum), LinkedCell> Cells { get; }

    /// <summary>By level and band. The totals over the bands are those of <see cref="Cells"/>.</summary>
    public Dictionary<(string Level, string Stratum), LinkedCell> SinceEntry { get; }

    public Dictionary<string, CountId> SourceCases { get; }

    public LinkedCell All => Cells[("", "")];

    /// <summary>Outcomes often share their controls or people at risk. One hidden here must not be readable there.</summary>
    public void EquateSharedPersons(IEnumerable<StudyCounts> earlier)
    {
        if (Table.Design == Design.PersonTime)
        {
            return;
        }

        var unlinked = finest.ToDictionary(count => (count.Level, count.Stratum), count => count.Denominator);
        foreach (StudyCounts other in earlier.Where(HasSamePersons))
        {
            foreach (var key in unlinked.Keys.Where(other.Cells.ContainsKey).ToList())
            {
                linked.Equate(Cells[key].Persons!.Value, other.Cells[key].Persons!.Value);
                unlinked.Remove(key);
            }
        }
    }

    private static StudyCount OverAllStrata(string level, IEnumerable<StudyCount> strata) => strata.Aggregate(
        new StudyCount("", level, "", 0, 0),
        (sum, count) => sum with
        {
            Cases = sum.Cases + count.Cases,
            Denominator = sum.Denominator + count.Denominator,
            Expected = sum.Expected + count.Expected,
        });

    private bool HasSamePersons(StudyCounts other) => finest.All(count =>
        !other.Cells.TryGetValue((count.Level, count.Stratum), out LinkedCell? cell) || cell.Denominator == count.Denominator);

    private Dictionary<(string, string), LinkedCell> DeclareStrata(IEnumerable<StudyCount> counts)
    {
        var cells = new Dictionary<(string, string), LinkedCell>();
        foreach (IGrouping<string, StudyCount> stratum in counts.GroupBy(count => count.Stratum))
        {
            foreach (StudyCount count in stratum)
            {
                cells[(count.Level, count.Stratum)] = Print(Cell(count), worth: 1);
            }

            LinkedCell total = Sum([.. stratum.Select(count => cells[(count.Level, count.Stratum)])]);
            cells[("", stratum.Key)] = Print(total, WorthOfStratum);
        }

        return cells;
    }

    private void DeclareLevels()
    {
        var totals = new List<LinkedCell>();
        foreach (IGrouping<string, StudyCount> level in finest.GroupBy(count => count.Level))
        {
            LinkedCell total = Sum([.. level.Select(count => Cells[(count.Level, count.Stratum)])]);
            totals.Add(Cells[(level.Key, "")] = Print(total, level.Key == Table.Reference ? WorthOfReference : WorthOfLevel));
        }

        Cells[("", "")] = Print(Cells.GetValueOrDefault(("", "")) ?? Sum([.. totals]), WorthOfAll);
    }

    private void EquateSinceEntry()
    {
        foreach (IGrouping<string, StudyCount> level in Table.SinceEntry.GroupBy(count => count.Level))
        {
            CountId overBands = linked.Sum(level.Select(count => SinceEntry[(count.Level, count.Stratum)].Cases));
            linked.Equate(Cells[(level.Key, "")].Cases, overBands);
        }
    }

    // Where a study took every case of its source, a reader may well know that.
    private void EquateSources()
    {
        if (SourceCases.All(source => linked.ValueOf(source.Value) == linked.ValueOf(Cells[("", source.Key)].Cases)))
        {
            foreach (var (stratum, cases) in SourceCases)
            {
                linked.Equate(cases, Cells[("", stratum)].Cases);
            }
        }
    }

    private LinkedCell Cell(StudyCount count)
    {
        CountId? others = Table.Design switch
        {
            Design.ClosedCohort => linked.Cell((long)count.Denominator - count.Cases),
            Design.CaseControl => linked.Cell((long)count.Denominator),
            _ => null,
        };
        return Link(linked.Cell(count.Cases), others, count.Denominator, count.Expected);
    }

    private LinkedCell Sum(LinkedCell[] parts) => parts is [var only]
        ? only
        : Link(
            linked.Sum(parts.Select(part => part.Cases)),
            Table.Design == Design.PersonTime ? null : linked.Sum(parts.Select(part => part.Others!.Value)),
            parts.Sum(part => part.Denominator),
            parts.Sum(part => part.Expected));

    private LinkedCell Link(CountId cases, CountId? others, double denominator, double expected)
    {
        CountId? persons = Table.Design == Design.ClosedCohort ? linked.Sum(cases, linked.Imply(others!.Value)) : others;
        return new LinkedCell(cases, others, persons, denominator, expected);
    }

    private LinkedCell Print(LinkedCell cell, double worth)
    {
        Array.ForEach(cell.Printed, count => linked.Print(count, worth));
        return cell;
    }
}
