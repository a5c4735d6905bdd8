using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Disclosure;

namespace EpiReports.Surveillance.Studies;

/// <summary>Analyses a study's snapshot, and protects all of its outcomes and its accounting together.</summary>
internal sealed class StudyPublication
{
    // A level is at most two hidden strata short, and hiding them can leave another level short in turn.
    private const int MostRoundsOfHiding = 4;
    private const int FewestStrataToLeaveOut = 10;

    private readonly StudyDefinition definition;
    private readonly StudySnapshot snapshot;
    private readonly LinkedCounts linked = new();
    private readonly List<StudyCounts> outcomes = [];
    private readonly StudyAccounting accounting;
    private readonly Protection protection;

    private StudyPublication(StudyDefinition definition, StudySnapshot snapshot, StudyTable[] tables, bool printsStrata)
    {
        this.definition = definition;
        this.snapshot = snapshot;
        foreach (StudyTable table in tables)
        {
            var counts = new StudyCounts(table, linked, printsStrata);
            counts.EquateSharedPersons(outcomes);
            outcomes.Add(counts);
        }

        accounting = new StudyAccounting(definition, snapshot.Cohort, outcomes, linked);
        protection = Protect();
    }

    private int HiddenLevels => outcomes.Sum(counts =>
        counts.Table.Levels.DefaultIfEmpty("").Count(level => !protection.RestingOn(counts.Cells[(level, "")].Printed).IsShown));

    public static PublishedStudy Publish(StudyDefinition definition, StudySnapshot snapshot)
    {
        StudyTable[] tables = StudyTable.Of(definition, snapshot);
        var whole = new StudyPublication(definition, snapshot, tables, printsStrata: true);
        if (whole.HiddenLevels == 0 || tables.All(table => table.Strata.Count < FewestStrataToLeaveOut))
        {
            return whole.Report();
        }

        // Matched sets hold only zeros and ones. With the zeros in print, no total could be, and so no estimate.
        var totals = new StudyPublication(definition, snapshot, tables, printsStrata: false);
        return (totals.HiddenLevels < whole.HiddenLevels ? totals : whole).Report();
    }

    /// <summary>The adjusted estimates are what a study is for, so a stratum is given up where that lets them be shown.</summary>
    private Protection Protect()
    {
        Protection chosen = Suppression.Protect(linked, definition.HideBelow);
        for (int round = 0; round < MostRoundsOfHiding; round++)
        {
            List<CountId> more = [.. outcomes.SelectMany(counts => new StudyBases(counts, linked, chosen).WorthHiding())];
            if (more.Count == 0)
            {
                break;
            }

            more.ForEach(linked.Withhold);
            chosen = Suppression.Protect(linked, definition.HideBelow);
        }

        return chosen;
    }

    private PublishedStudy Report() => new(definition, snapshot)
    {
        Analyses = [.. outcomes.Select(Analyse)],
        People = accounting.People(protection),
        Accounting = accounting.Publish(protection),
        Warnings = [.. accounting.Warnings(), .. outcomes.SelectMany(counts => counts.Table.Warnings()).Distinct()],
        Notes = [.. accounting.Notes(protection)],
    };

    private StudyAnalysis Analyse(StudyCounts counts) =>
        new(counts.Table, new StudyRows(definition, snapshot.HasExpected, counts, linked, protection).All());
}
