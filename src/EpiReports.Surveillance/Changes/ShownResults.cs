using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Surveillance.Changes;

/// <summary>What one run's report shows and hides, as far as a comparison with another run must respect it.</summary>
internal sealed class ShownResults
{
    private readonly HashSet<ResultKey> hiddenCases = [];
    private readonly HashSet<(ResultKey Key, double Cases)> shownCases = [];
    private readonly HashSet<ResultKey> hiddenRatios = [];
    private readonly List<ResultKey> marked = [];
    private readonly Dictionary<ResultKey, long> returned = [];

    public ShownResults(PublishedReport report)
    {
        Snapshot = report.Snapshot;
        foreach (ResultRow row in report.Rows())
        {
            Note(row);
        }

        if (report.Definition.HideBelow > 1)
        {
            SumReturned();
        }
    }

    public Snapshot Snapshot { get; }

    /// <summary>With the count of one run, a difference would give the count that the other hides.</summary>
    public bool Hides(ResultKey key) => hiddenCases.Contains(key);

    /// <summary>Whether an outcome, group or year has any. False, to be safe, if the report hides nothing.</summary>
    public bool HasCases(ResultKey key) => returned.GetValueOrDefault(key) > 0;

    /// <summary>
    /// After a first load or a change of labels, a difference is all the cases that the query returned for an outcome, group or
    /// year. That is a new total, which the report's own protection knew nothing of, unless the report shows it too.
    /// </summary>
    public bool IsUnpublishedTotal(ResultKey key, long difference) =>
        returned.GetValueOrDefault(key) == difference && !shownCases.Contains((key, difference));

    /// <summary>Of a result that is now hidden, nothing says whether it is still marked.</summary>
    public MarkedResult[] MarkedButNotIn(ShownResults other, bool unlessHidden) =>
    [
        .. marked.Except(other.marked)
            .Where(key => !(unlessHidden && other.hiddenRatios.Contains(key)))
            .Select(key => new MarkedResult(key.Outcome, key.Group, key.Sex)),
    ];

    private void Note(ResultRow row)
    {
        if (row.Measure is "cases" or "cases-known-age" or "cases-returned")
        {
            if (row.Figure.Value is { } cases)
            {
                shownCases.Add((row.Key, cases));
            }
            else
            {
                hiddenCases.Add(row.Key);
            }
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

    private void SumReturned()
    {
        var total = new ResultKey();
        returned[total] = Snapshot.TotalCases;
        foreach (CaseCell cell in Snapshot.CaseCells())
        {
            ReadOnlySpan<ResultKey> keys = [new(Outcome: cell.Outcome ?? ""), new(Group: cell.Group ?? ""), new(Year: cell.Year)];
            foreach (ResultKey key in keys)
            {
                returned[key] = returned.GetValueOrDefault(key) + (key == total ? 0 : cell.Cases);
            }
        }
    }
}
