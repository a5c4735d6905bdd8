using System.Globalization;
using EpiReports.Surveillance.Disclosure;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Surveillance.Changes;

/// <summary>The cases added and removed between two snapshots, protected like any other table of counts.</summary>
internal sealed class CaseDifferences
{
    private readonly LinkedCounts counts = new();
    private readonly List<Difference> differences;
    private readonly ShownResults earlier;
    private readonly ShownResults later;

    public CaseDifferences(ShownResults earlier, ShownResults later, int hideBelow)
    {
        this.earlier = earlier;
        this.later = later;
        differences = Subtract();
        Line total = Declare("", new ResultKey(), differences);
        Line[] outcomes = DeclareBy(cell => cell.Outcome, outcome => new ResultKey(Outcome: outcome));
        Line[] groups = DeclareBy(cell => cell.Group, group => new ResultKey(Group: group));
        Line[] years = DeclareBy(
            cell => cell.Year?.ToString(CultureInfo.InvariantCulture),
            year => new ResultKey(Year: int.Parse(year, CultureInfo.InvariantCulture)));

        Protection protection = Suppression.Protect(counts, hideBelow);
        CaseChange Publish(Line line) =>
            new(line.Label, (long?)protection.FigureOf(line.Added).Value, (long?)protection.FigureOf(line.Removed).Value);
        Total = Publish(total);
        ByOutcome = [.. outcomes.Select(Publish)];
        ByGroup = [.. groups.Select(Publish)];
        ByYear = [.. years.Select(Publish)];
    }

    public CaseChange Total { get; }

    public IReadOnlyList<CaseChange> ByOutcome { get; }

    public IReadOnlyList<CaseChange> ByGroup { get; }

    public IReadOnlyList<CaseChange> ByYear { get; }

    private List<Difference> Subtract() =>
    [
        .. CaseCell.Differences(earlier.Snapshot.CaseCells(), later.Snapshot.CaseCells())
            .GroupBy(cell => (Place: cell with { Stratum = "", Cases = 0 }, IsAdded: cell.Cases > 0), cell => cell.Cases)
            .Select(cells => new Difference(cells.Key.Place, cells.Key.IsAdded, counts.Cell(Math.Abs(cells.Sum())))),
    ];

    private Line[] DeclareBy(Func<CaseCell, string?> labelOf, Func<string, ResultKey> keyOf)
    {
        ILookup<string, Difference> byLabel = differences.ToLookup(difference => labelOf(difference.Place) ?? "");

        // Changes without a label have no line, but are what the other lines leave of the total.
        counts.Imply(Sum(byLabel[""], added: true));
        counts.Imply(Sum(byLabel[""], added: false));
        return
        [
            .. byLabel.Where(line => line.Key.Length > 0)
                .OrderBy(line => line.Key, NaturalOrder.Instance)
                .Select(line => Declare(line.Key, keyOf(line.Key), [.. line])),
        ];
    }

    private Line Declare(string label, ResultKey key, List<Difference> parts)
    {
        var line = new Line(label, counts.Print(Sum(parts, added: true)), counts.Print(Sum(parts, added: false)));
        bool isHidden = IsHidden(key) || parts.Exists(part => KeysGivenAway(key, part.Place).Any(IsHidden));
        if (isHidden || later.IsUnpublishedTotal(key, counts.ValueOf(line.Added)))
        {
            counts.Withhold(line.Added);
        }

        if (isHidden || earlier.IsUnpublishedTotal(key, counts.ValueOf(line.Removed)))
        {
            counts.Withhold(line.Removed);
        }

        return line;
    }

    private bool IsHidden(ResultKey key) => earlier.Hides(key) || later.Hides(key);

    /// <summary>
    /// If a year has just been loaded, what a group gained is its count for that year. So too with a new outcome or group.
    /// </summary>
    private IEnumerable<ResultKey> KeysGivenAway(ResultKey line, CaseCell changed)
    {
        bool IsNewOrGone(ResultKey key) => !earlier.HasCases(key) || !later.HasCases(key);

        if (line == new ResultKey())
        {
            yield break;
        }

        yield return line with { Year = changed.Year };
        if (changed.Outcome is { } outcome && IsNewOrGone(new ResultKey(Outcome: outcome)))
        {
            yield return line with { Outcome = outcome };
        }

        if (changed.Group is { } group && IsNewOrGone(new ResultKey(Group: group)))
        {
            yield return line with { Group = group };
        }
    }

    private CountId Sum(IEnumerable<Difference> parts, bool added) =>
        counts.Sum(parts.Where(part => part.IsAdded == added).Select(part => part.Cases));

    private sealed record Difference(CaseCell Place, bool IsAdded, CountId Cases);

    private sealed record Line(string Label, CountId Added, CountId Removed);
}
