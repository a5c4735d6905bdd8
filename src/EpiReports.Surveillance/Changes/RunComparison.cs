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
        var cases = new CaseDifferences(
            before.Snapshot,
            after.Snapshot,
            Math.Max(before.Definition.HideBelow, after.Definition.HideBelow),
            key => was.Hides(key) || now.Hides(key));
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

    /// <summary>Which of a report's counts are hidden, and which of its results are marked.</summary>
    private sealed class ShownResults
    {
        private readonly HashSet<ResultKey> hiddenCases = [];
        private readonly HashSet<ResultKey> hiddenRatios = [];
        private readonly List<ResultKey> marked = [];

        public ShownResults(PublishedReport report)
        {
            foreach (ResultRow row in report.Rows())
            {
                if (row is { IsHidden: true, Measure: "cases" or "cases-known-age" or "cases-returned" })
                {
                    hiddenCases.Add(row.Key);
                }
                else if (row is { IsHidden: true, Measure: "smr" })
                {
                    hiddenRatios.Add(row.Key);
                }
                else if (row.Marks.HasFlag(Marks.Review))
                {
                    marked.Add(row.Key);
                }
            }
        }

        public bool Hides(ResultKey key) => hiddenCases.Contains(key);

        /// <summary>Of a result that is now hidden, nothing says whether it is still marked.</summary>
        public MarkedResult[] MarkedButNotIn(ShownResults other, bool unlessHidden) =>
        [
            .. marked.Except(other.marked)
                .Where(key => !(unlessHidden && other.hiddenRatios.Contains(key)))
                .Select(key => new MarkedResult(key.Outcome, key.Group, key.Sex)),
        ];
    }
}
