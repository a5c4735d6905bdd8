using EpiReports.Documents.Content;
using EpiReports.Documents.Pdf;

namespace EpiReports.Documents.Layout;

/// <summary>How tightly a table is set.</summary>
/// <param name="Size">Of its type.</param>
/// <param name="Gap">The least room between columns.</param>
/// <param name="TextWidth">A column of text is not made to wrap below this width.</param>
/// <param name="Wraps">Whether headers, and intervals that end in words, are wrapped as narrow as they go.</param>
internal sealed record Density(double Size, double Gap, double TextWidth, bool Wraps)
{
    /// <summary>Each is tried in turn until the table fits.</summary>
    public static IReadOnlyList<Density> All { get; } = [new(8.5, 11, 140, false), new(8, 8, 115, false), new(8, 6, 80, true)];
}

/// <summary>Where a table's columns lie across the page.</summary>
internal sealed class TableGrid
{
    public const string To = " to ";

    private const double NarrowestForest = 80;
    private const double WidestForest = 200;
    private const double WidestExtraGap = 70;
    private const double WidestUnwrappedHeader = 58;

    private readonly Table table;
    private readonly Frame frame;
    private readonly Footnotes footnotes;
    private readonly double[] widths;
    private readonly double[] wantedWidths;
    private readonly double[] gapsBefore;
    private readonly double[] lefts;

    /// <summary>
    /// In a column of numbers, the room at the right in which footnotes' marks hang, so that the digits line up.
    /// </summary>
    private readonly double[] hangs;

    /// <summary>In a column of intervals, the width of what is left of " to " and of the rest.</summary>
    private readonly (double Before, double After)[] halves;

    public TableGrid(Table table, Density density, Footnotes footnotes, Frame frame)
    {
        this.table = table;
        this.frame = frame;
        this.footnotes = footnotes;
        Density = density;
        int count = table.Columns.Count;
        widths = new double[count];
        wantedWidths = new double[count];
        gapsBefore = new double[count];
        lefts = new double[count];
        hangs = new double[count];
        halves = new (double, double)[count];
        for (int column = 0; column < count; column++)
        {
            Measure(column);
        }

        WidenForGroups();
        Fits = Spare >= 0;
        ShareOutSpareRoom();
    }

    public Density Density { get; }

    public bool Fits { get; }

    public TextStyle HeaderStyle { get; } = new(8, Bold: true, Ink.Muted);

    private double Spare => Frame.Width - widths.Sum() - gapsBefore.Sum();

    public double Left(int column) => lefts[column];

    public double Right(int column) => lefts[column] + widths[column];

    public double Width(int column) => widths[column];

    /// <summary>The edge or middle that the column's header and wrapped cells are aligned on, and how they are.</summary>
    public (double X, double Alignment) AlignmentOf(int column) => table.Columns[column].Kind switch
    {
        ColumnKind.Text => (Left(column), 0),
        ColumnKind.Number => (Right(column) - hangs[column], 1),
        _ => (Left(column) + (Width(column) / 2), 0.5),
    };

    /// <summary>Where " to " starts in a column of intervals, which are centred in it as a block.</summary>
    public double AxisOfIntervals(int column) =>
        lefts[column] + ((widths[column] + halves[column].Before - halves[column].After) / 2);

    public TextStyle StyleOf(Row row, int column)
    {
        Ink ink = row.Alert ? Ink.Alert : table.Columns[column].Kind == ColumnKind.Interval ? Ink.Muted : Ink.Text;
        return new TextStyle(Density.Size, row.Alert || row.Kind != RowKind.Plain, ink);
    }

    /// <summary>Where " to " is in an interval that is aligned on it, or -1 for a cell that is not.</summary>
    public int SplitOf(Cell cell) =>
        cell.Note is not null || (Density.Wraps && cell.Text.Contains('\u00A0')) ? -1 : cell.Text.AsSpan().IndexOf(To);

    /// <summary>The runs of neighbouring columns that share a spanning header, or have none.</summary>
    public IEnumerable<(int First, int Last)> Spans()
    {
        for (int first = 0, last = 0; first < widths.Length; first = ++last)
        {
            while (last + 1 < widths.Length && table.Columns[last + 1].Group == table.Columns[first].Group)
            {
                last++;
            }

            yield return (first, last);
        }
    }

    private void Measure(int column)
    {
        Column definition = table.Columns[column];
        bool pairs = definition.Kind == ColumnKind.Interval && column > 0 && definition.Group == table.Columns[column - 1].Group;
        gapsBefore[column] = column == 0 ? 0 : pairs ? Math.Min(8, Density.Gap) : Density.Gap;
        if (definition.IsDrawn)
        {
            (widths[column], wantedWidths[column]) = (NarrowestForest, WidestForest);
            return;
        }

        TextBox header = frame.Wrap(definition.Header, HeaderStyle);
        bool isText = definition.Kind == ColumnKind.Text;
        double cells = WidestCell(column);
        wantedWidths[column] = Math.Max(cells, isText ? header.Width : WrappedWidth(definition.Header, header)) + hangs[column];
        widths[column] = isText ? Math.Min(wantedWidths[column], Density.TextWidth) : wantedWidths[column];
    }

    /// <summary>A long header takes two lines, or in a tight table as many as it has words.</summary>
    private double WrappedWidth(string text, TextBox header) => (Density.Wraps, header.Width > WidestUnwrappedHeader) switch
    {
        (true, _) => header.WidestWord(),
        (_, true) => frame.Wrap(text, HeaderStyle, Math.Max(header.WidestWord(), 0.66 * header.Width)).Width,
        _ => header.Width,
    };

    private double WidestCell(int column)
    {
        double widest = 0;
        foreach (Row row in table.Rows)
        {
            if (row.Kind != RowKind.Subheading && column < row.Cells.Count)
            {
                widest = Math.Max(widest, WidthOf(row.Cells[column], column, StyleOf(row, column)));
            }
        }

        return widest;
    }

    private double WidthOf(Cell cell, int column, TextStyle style)
    {
        bool interval = table.Columns[column].Kind == ColumnKind.Interval;
        if (interval && SplitOf(cell) is >= 0 and int split)
        {
            halves[column].Before = Math.Max(halves[column].Before, frame.Fonts.Width(cell.Text.AsSpan(..split), style));
            halves[column].After = Math.Max(halves[column].After, frame.Fonts.Width(cell.Text.AsSpan(split..), style));
            return halves[column].Before + halves[column].After;
        }

        if (cell is { Note: null, SecondNote: null } && !interval)
        {
            return frame.Fonts.Width(cell.Text, style);
        }

        TextBox box = frame.Wrap(footnotes.Marked(cell), style);
        if (table.Columns[column].Kind == ColumnKind.Number && cell.Text.Length > 0)
        {
            double digits = frame.Fonts.Width(cell.Text, style);
            hangs[column] = Math.Max(hangs[column], box.Width - digits);
            return digits;
        }

        return interval && Density.Wraps ? box.WidestWord() : box.Width;
    }

    private void WidenForGroups()
    {
        foreach (var (first, last) in Spans())
        {
            if (table.Columns[first].Group is { } group)
            {
                TextBox header = frame.Wrap(group, HeaderStyle);
                double wanted = Math.Min(Density.Wraps ? header.WidestWord() : header.Width, 0.7 * Density.TextWidth);
                double span = widths[first..(last + 1)].Sum() + gapsBefore[(first + 1)..(last + 1)].Sum();
                widths[first] += Math.Max(0, wanted - span);
            }
        }
    }

    /// <summary>
    /// Spare room goes to text that would wrap, then to forest plots, then to the gaps, and last to the first column.
    /// </summary>
    private void ShareOutSpareRoom()
    {
        Widen(column => column.Kind == ColumnKind.Text, share: table.Columns.Any(column => column.IsDrawn) ? 0.75 : 1);
        Widen(column => column.IsDrawn, share: 0.8);
        int[] gaps = [.. Enumerable.Range(1, widths.Length - 1).Where(i => table.Columns[i].Kind != ColumnKind.Interval)];
        double extra = Math.Clamp(Spare / (gaps.Length + 0.5), 0, WidestExtraGap);
        foreach (int column in gaps)
        {
            gapsBefore[column] += extra;
        }

        widths[0] = Math.Max(Density.Size, widths[0] + Spare);
        for (int column = 0; column < widths.Length; column++)
        {
            lefts[column] = (column == 0 ? frame.Left : Right(column - 1)) + gapsBefore[column];
        }
    }

    private void Widen(Func<Column, bool> chosen, double share)
    {
        int[] columns = [.. Enumerable.Range(0, widths.Length).Where(column => chosen(table.Columns[column]))];
        double wanted = columns.Sum(column => Math.Max(0, wantedWidths[column] - widths[column]));
        double granted = wanted > 0 ? Math.Clamp(share * Spare / wanted, 0, 1) : 0;
        foreach (int column in columns)
        {
            widths[column] += granted * Math.Max(0, wantedWidths[column] - widths[column]);
        }
    }
}
