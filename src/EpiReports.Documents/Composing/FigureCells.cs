using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Documents.Composing;

/// <summary>Makes table cells of protected figures, with the marks and footnotes that go with them.</summary>
internal sealed class FigureCells(NumberStyle numbers, Phrasing words, int unreliableBelow)
{
    public static Footnote Withheld { get; } = new("Withheld, so that no small count can be read or worked out.", "*");

    public static Footnote Provisional { get; } = new("Provisional: registration is not yet complete.", "‡");

    public static Footnote MoreThanExpected { get; } = new("For review: more than expected.", "▲");

    public static Footnote FewerThanExpected { get; } = new("For review: fewer than expected.", "▼");

    public Footnote Unreliable { get; } =
        new($"Rests on fewer than {Words.Count(unreliableBelow, words.Case)}: read with care.", "†");

    /// <summary>The number; a star if it is hidden; a dash with the reason if it is undefined.</summary>
    public static Cell Value(Figure figure, NumberFormat format) => figure switch
    {
        { IsHidden: true } => new Cell("", Withheld),
        { Value: { } value } when double.IsFinite(value) => format.TextAboveZero(value),
        { Value: { } infinite } => new Cell(format.Text(infinite), Because("The estimate has no finite value", figure.Reason)),
        _ => Undefined(figure.Reason),
    };

    /// <summary>The limits. Blank if the figure is hidden or undefined, since the cell of its value says so.</summary>
    public static Cell Limits(Figure figure, NumberFormat format) => figure switch
    {
        { Value: not null, Lower: { } lower, Upper: { } upper } => format.Interval(lower, upper),
        { Value: not null } => NoLimits(figure.Reason),
        _ => Cell.Empty,
    };

    /// <summary>A bar as long as the printed number. Blank if that is hidden or undefined.</summary>
    public static Cell Bar(Figure figure, NumberFormat format) => Cell.Empty with { Bar = format.Printed(figure.Value ?? 0) };

    public static Cell NoLimits(string? reason) => new(NumberFormat.Dash, Because("No limits can be given", reason));

    public static Cell Undefined(string? reason) => new(NumberFormat.Dash, Because("Cannot be calculated", reason));

    /// <summary>A row's label, with a dagger if the row is unreliable.</summary>
    public Cell Label(string text, Marks marks, Footnote? review = null) =>
        new(text, review, marks.HasFlag(Marks.Unreliable) ? Unreliable : null);

    /// <summary>A ratio in a forest plot, placed by its printed digits. Blank if it is hidden or undefined.</summary>
    public Cell Forest(Figure ratio, Marks marks = Marks.None, Marker marker = Marker.Dot)
    {
        if (ratio.Value is not { } value)
        {
            return Cell.Empty;
        }

        NumberFormat format = numbers.Ratio;
        Marker drawn = marker == Marker.Dot && marks.HasFlag(Marks.Unreliable) ? Marker.HollowDot : marker;
        double lower = format.Round(ratio.Lower ?? double.NaN);
        double upper = format.Round(ratio.Upper ?? double.NaN);
        var mark = new ForestMark(format.Round(value), lower, upper, drawn);
        return Cell.Empty with { Mark = mark };
    }

    public Cell Statistic(TestFigure test) => test switch
    {
        { IsHidden: true } => new Cell("", Withheld),
        { Statistic: { } statistic } => numbers.Statistic.Text(statistic),
        _ => Undefined(test.Reason),
    };

    public Cell P(TestFigure test) => test.P is { } p ? numbers.PValue(p) : Statistic(test);

    private static Footnote Because(string fact, string? reason) => new(reason is null ? $"{fact}." : $"{fact}: {reason}.");
}
