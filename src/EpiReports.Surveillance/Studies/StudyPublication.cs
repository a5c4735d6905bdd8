using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Disclosure;

namespace EpiReports.Surveillance.Studies;

/// <summary>Analyses a study's snapshot, and protects all of its outcomes and its accounting together.</summary>
internal static class StudyPublication
{
    // A level is at most two hidden strata short, and hiding them can leave another level short in turn.
    private const int MostRoundsOfHiding = 4;

    public static PublishedStudy Publish(StudyDefinition definition, StudySnapshot snapshot)
    {
        var linked = new LinkedCounts();
        var outcomes = new List<StudyCounts>();
        foreach (StudyTable table in StudyTable.Of(definition, snapshot))
        {
            var counts = new StudyCounts(table, linked);
            counts.EquateSharedPersons(outcomes);
            outcomes.Add(counts);
        }

        var accounting = new StudyAccounting(definition, snapshot.Cohort, outcomes, linked);
        Protection protection = Protect(linked, outcomes, definition.HideBelow);

        StudyAnalysis Analyse(StudyCounts counts) =>
            new(counts.Table, new StudyRows(definition, snapshot.HasExpected, counts, linked, protection).All());

        return new PublishedStudy(definition, snapshot)
        {
            Analyses = [.. outcomes.Select(Analyse)],
            People = accounting.People(protection),
            Accounting = accounting.Publish(protection),
            Warnings = [.. accounting.Warnings(), .. outcomes.SelectMany(counts => counts.Table.Warnings()).Distinct()],
            Notes = [.. accounting.Notes(protection)],
        };
    }

    /// <summary>The adjusted estimates are what a study is for, so a stratum is given up where that lets them be shown.</summary>
    private static Protection Protect(LinkedCounts linked, List<StudyCounts> outcomes, int hideBelow)
    {
        Protection protection = Suppression.Protect(linked, hideBelow);
        for (int round = 0; round < MostRoundsOfHiding; round++)
        {
            List<CountId> more = [.. outcomes.SelectMany(counts => new StudyBases(counts, linked, protection).WorthHiding())];
            if (more.Count == 0)
            {
                break;
            }

            more.ForEach(linked.Withhold);
            protection = Suppression.Protect(linked, hideBelow);
        }

        return protection;
    }
}
