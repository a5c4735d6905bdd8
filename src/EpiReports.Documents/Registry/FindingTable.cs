using EpiReports.Documents.Composing;
using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Documents.Registry;

/// <summary>A finding under its name in a table.</summary>
internal sealed record NamedFinding(string Name, RegistryFinding Finding, RowKind Kind = RowKind.Plain);

/// <summary>The two main tables: observed against expected, and rates alone.</summary>
internal sealed class FindingTable(RegistryView view)
{
    private static readonly Footnote NotInTotal = new("Not counted in the total of outcomes.");

    private NumberStyle Numbers => view.Numbers;

    public static string AnchorOf(RegistryFinding finding) => $"{finding.Outcome}\n{finding.Group}\n{finding.Sex}";

    /// <summary>A triangle for a finding that is marked for review.</summary>
    public static Marker MarkerOf(RegistryFinding finding) =>
        !finding.Marks.HasFlag(Marks.Review) ? Marker.Dot : finding.Smr.Value < 1 ? Marker.TriangleDown : Marker.TriangleUp;

    /// <summary>An axis that suits several tables, so that they can be compared by eye.</summary>
    public ForestAxis AxisFor(IEnumerable<NamedFinding> rows) =>
        ForestAxis.Covering(rows.Select(row => view.Cells.Forest(row.Finding.Smr).Mark));

    public Table AgainstExpected(string title, string rowHeader, IReadOnlyList<NamedFinding> rows, ForestAxis? axis = null)
    {
        const string Ratio = "Observed over expected";
        string rate = $"Standardised rate\n{view.Phrases.Per}";
        string cases = Words.Capitalised(view.Phrases.Cases);
        Column[] columns =
        [
            new(rowHeader, ColumnKind.Text),
            new(cases),
            new("Expected"),
            new(view.Phrases.Smr, Group: Ratio),
            new(view.Phrases.Interval, ColumnKind.Interval, Ratio),
            new(view.Phrases.Smr, ColumnKind.Forest, Ratio) { Axis = axis },
            new("Rate", Group: rate),
            new(view.Phrases.Interval, ColumnKind.Interval, rate),
        ];
        bool unknownAges = rows.Any(row => row.Finding.CasesOfKnownAge is not null);
        return new Table(title, columns, [.. rows.Select(RowAgainstExpected)])
        {
            Notes = unknownAges ? [$"{cases} of unknown age cannot be adjusted for age, and are not counted here."] : [],
        };
    }

    public Table Rates(string title, string rowHeader, IReadOnlyList<NamedFinding> rows)
    {
        string rate = $"Standardised rate {view.Phrases.Per.Replace(' ', '\u00A0')}";
        bool risks = rows.Any(row => row.Finding.CumulativeRisk.Value is not null);
        Column[] columns =
        [
            new(rowHeader, ColumnKind.Text),
            new(Words.Capitalised(view.Phrases.Cases)),
            new("Crude rate"),
            new("Rate", Group: rate),
            new(view.Phrases.Interval, ColumnKind.Interval, rate),
            new("", ColumnKind.Bar, rate),
            new("Risk to 74"),
        ];
        var table = new Table(title, columns, [.. rows.Select(row => new Row(RateCells(row), row.Kind))]);
        return risks ? table : table.With(column => column < columns.Length - 1);
    }

    private Row RowAgainstExpected(NamedFinding row)
    {
        RegistryFinding finding = row.Finding;
        Marker marker = MarkerOf(finding);
        bool marked = marker != Marker.Dot;
        Cell[] cells =
        [
            Label(row),
            FigureCells.Value(finding.Observed, Numbers.Count),
            FigureCells.Value(finding.Expected, Numbers.Expected),
            FigureCells.Value(finding.Smr, Numbers.Ratio),
            FigureCells.Limits(finding.Smr, Numbers.Ratio),
            view.Cells.Forest(finding.Smr, finding.Marks, !marked && row.Kind == RowKind.Total ? Marker.Diamond : marker),
            FigureCells.Value(finding.StandardizedRate, Numbers.Rate),
            FigureCells.Limits(finding.StandardizedRate, Numbers.Rate),
        ];
        return new Row(cells, row.Kind) { Alert = marked, Anchor = marked ? AnchorOf(finding) : null };
    }

    private Cell[] RateCells(NamedFinding row)
    {
        RegistryFinding finding = row.Finding;
        return
        [
            Label(row),
            FigureCells.Value(finding.Cases, Numbers.Count),
            FigureCells.Value(finding.CrudeRate, Numbers.Rate),
            FigureCells.Value(finding.StandardizedRate, Numbers.Rate),
            FigureCells.Limits(finding.StandardizedRate, Numbers.Rate),
            row.Kind == RowKind.Plain ? FigureCells.Bar(finding.StandardizedRate, Numbers.Rate) : Cell.Empty,
            FigureCells.Value(finding.CumulativeRisk, Numbers.Risk),
        ];
    }

    private Cell Label(NamedFinding row)
    {
        Footnote? note = MarkerOf(row.Finding) switch
        {
            Marker.TriangleUp => FigureCells.MoreThanExpected,
            Marker.TriangleDown => FigureCells.FewerThanExpected,
            _ => view.Definition.Outcomes.GetValueOrDefault(row.Finding.Outcome) is { InTotal: false } ? NotInTotal : null,
        };
        return view.Cells.Label(row.Name, row.Finding.Marks, note);
    }
}
