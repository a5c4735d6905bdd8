using EpiReports.Surveillance.Publishing;

namespace EpiReports.Surveillance.Changes;

/// <summary>Finds what changed between two runs.</summary>
internal static class RunComparison
{
    public static ReportChanges Compare(ComparedRun earlier, ComparedRun later)
    {
        var changes = new ReportChanges
        {
            EarlierRun = earlier.Id,
            EarlierAsOf = earlier.AsOf,
            DefinitionChanged = earlier.DefinitionText != later.DefinitionText,
        };
        if (!changes.DefinitionChanged && earlier.SnapshotHash == later.SnapshotHash)
        {
            return changes;
        }

        PublishedReport before = earlier.Publish();
        PublishedReport after = later.Publish();
        var was = new ShownResults(before);
        var now = new ShownResults(after);
        var cases = new CaseDifferences(was, now, Math.Max(before.Definition.HideBelow, after.Definition.HideBelow));
        return changes with
        {
            PopulationChanged = !after.Snapshot.HasSamePopulation(before.Snapshot),
            ReferenceRatesChanged = !after.Snapshot.HasSameReferenceRates(before.Snapshot),
            Cases = cases.Total,
            ByOutcome = cases.ByOutcome,
            ByGroup = cases.ByGroup,
            ByYear = cases.ByYear,
            NewlyMarked = now.MarkedButNotIn(was, unlessHidden: false),
            NoLongerMarked = was.MarkedButNotIn(now, unlessHidden: true),
        };
    }
}
