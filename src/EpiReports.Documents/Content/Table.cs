namespace EpiReports.Documents.Content;

/// <summary>
/// A numbered table. Its first column heads the rows. The layout repeats the header on each page, prints the footnotes
/// that its cells carry, and cuts a table that is too wide into parts.
/// </summary>
internal sealed record Table(string Title, IReadOnlyList<Column> Columns, IReadOnlyList<Row> Rows) : Block
{
    public string? Subtitle { get; init; }

    /// <summary>Small print after the footnotes.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The table with only the columns whose index is chosen, which must include the first.</summary>
    public Table With(Func<int, bool> chosen) => this with
    {
        Columns = [.. Columns.Where((_, column) => chosen(column))],
        Rows = [.. Rows.Select(row => row with { Cells = [.. row.Cells.Where((_, column) => chosen(column))] })],
    };
}

/// <param name="Header">Wraps where it must, and at each line feed.</param>
/// <param name="Kind">Decides the alignment.</param>
/// <param name="Group">A header that spans this column and its neighbours of the same group.</param>
internal sealed record Column(string Header, ColumnKind Kind = ColumnKind.Number, string? Group = null)
{
    /// <summary>A forest plot's axis, for tables that share one. Null fits the axis to this column's marks.</summary>
    public ForestAxis? Axis { get; init; }

    public bool IsDrawn => Kind is ColumnKind.Forest or ColumnKind.Bar;
}

internal enum ColumnKind
{
    /// <summary>Aligned left, and wraps.</summary>
    Text,

    /// <summary>Aligned right.</summary>
    Number,

    /// <summary>Aligned on the word "to".</summary>
    Interval,

    /// <summary>A forest plot of ratios. The axis is printed in place of the header, which names it for screen readers.</summary>
    Forest,

    /// <summary>A bar for each cell's <see cref="Cell.Bar"/>.</summary>
    Bar,
}

/// <summary>A row with fewer cells than the table has columns is blank to the right.</summary>
internal sealed record Row(IReadOnlyList<Cell> Cells, RowKind Kind = RowKind.Plain)
{
    /// <summary>Set in bold and in the colour for alerts.</summary>
    public bool Alert { get; init; }

    public string? Anchor { get; init; }

    public Cell this[int column] => column < Cells.Count ? Cells[column] : Cell.Empty;

    public static Row Subheading(string text) => new([text], RowKind.Subheading);
}

internal enum RowKind
{
    Plain,
    Total,

    /// <summary>One cell across the table, which heads the rows below it.</summary>
    Subheading,
}

/// <summary>A string converts to a cell. A footnote's mark follows the text.</summary>
internal readonly record struct Cell(string Text, Footnote? Note = null, Footnote? SecondNote = null)
{
    public static Cell Empty => new("");

    public ForestMark? Mark { get; init; }

    /// <summary>The length of its bar, in any unit.</summary>
    public double Bar { get; init; }

    public static implicit operator Cell(string text) => new(text);
}

/// <param name="Text">A sentence. Equal footnotes are printed once.</param>
/// <param name="Symbol">Null for the table's next letter.</param>
internal sealed record Footnote(string Text, string? Symbol = null);

/// <summary>A ratio in a forest plot. Limits past the axis end in an arrow, and NaN limits draw no line.</summary>
internal sealed record ForestMark(double Estimate, double Lower, double Upper, Marker Marker = Marker.Dot);

internal enum Marker
{
    Dot,

    /// <summary>For a figure that is unreliable or provisional.</summary>
    HollowDot,

    /// <summary>For a result above what was expected.</summary>
    TriangleUp,
    TriangleDown,

    /// <summary>A summary. In a forest plot it is as wide as its interval.</summary>
    Diamond,
}
