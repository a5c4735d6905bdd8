using EpiReports.Documents.Content;
using EpiReports.Documents.Pdf;

namespace EpiReports.Documents.Layout;

/// <summary>Lays out a table: its caption, its header, a slice for each row, and its footnotes.</summary>
internal sealed class TableLayout
{
    private const double Padding = 2.3;
    private const int MostRowsNeverCut = 12;
    private const int FewestRowsOnPage = 4;

    /// <summary>
    /// A table up to this tall starts a new page rather than be cut; a taller one needs this much room to start in.
    /// </summary>
    private const double TallestKeptWhole = 330;
    private const double LeastRoomToStart = 200;

    private readonly Table table;
    private readonly TableGrid grid;
    private readonly Footnotes footnotes;
    private readonly Frame frame;
    private readonly IDrawnColumn?[] drawn;

    private TableLayout(Table table, TableGrid grid, Footnotes footnotes, Frame frame)
    {
        this.table = table;
        this.grid = grid;
        this.footnotes = footnotes;
        this.frame = frame;
        drawn =
        [
            .. table.Columns.Select(IDrawnColumn? (column, index) => column.Kind switch
            {
                ColumnKind.Forest => new ForestColumn(table, index, grid),
                ColumnKind.Bar => new BarColumn(table, index, grid),
                _ => null,
            }),
        ];
    }

    public static List<Slice> Slices(Table table, string number, Frame frame)
    {
        table = TableCutting.WithoutBlankPlots(table);
        var footnotes = new Footnotes(table);
        TableGrid? grid = null;
        foreach (Density density in Density.All)
        {
            grid = grid is { Fits: true } ? grid : new TableGrid(table, density, footnotes, frame);
        }

        return grid!.Fits || TableCutting.InTwo(table) is not var (left, right)
            ? new TableLayout(table, grid, footnotes, frame).Slices(number)
            : [.. Slices(left, number, frame), .. Slices(right, number, frame)];
    }

    private List<Slice> Slices(string number)
    {
        Slice header = new TableHeader(table, grid, drawn, frame).Slice();
        List<Slice> key = frame.SmallPrint(footnotes.Explanations());
        List<Slice> notes = frame.SmallPrint(footnotes.Explanations().Concat(table.Notes.Select(note => (RichText)note)));
        var overleaf = new Overleaf(Repeated(key), Resumption(header, number));
        List<Slice> rows = [.. table.Rows.Select(RowSlice)];
        rows.ForEach(row => row.Overleaf = overleaf);
        Slice.KeepTogether(rows, rows.Count <= MostRowsNeverCut ? int.MaxValue : FewestRowsOnPage);
        header.SpaceBefore = 4;
        header.KeepWithNext = rows.Count > 0;
        List<Slice> slices = Slice.Within(Tag.Table, [.. frame.Caption(number, table.Title, table.Subtitle), header, .. rows]);
        slices[^1].KeepWithNext = notes.Count > 0;
        slices.AddRange(notes);
        double height = Slice.HeightOf(slices);
        slices[0].RoomWanted = height <= TallestKeptWhole ? height : LeastRoomToStart;
        return slices;
    }

    /// <summary>The footnotes again, for the foot of each page that the table runs over.</summary>
    private static Slice Repeated(List<Slice> notes) => new(Slice.HeightOf(notes) + 5, (canvas, top) => canvas.Decorate(() =>
    {
        foreach (Slice line in notes)
        {
            line.Draw(canvas, top + line.SpaceBefore);
            top += line.SpaceBefore + line.Height;
        }
    }));

    /// <summary>The caption and header again, which a screen reader has no need to hear twice.</summary>
    private Slice Resumption(Slice header, string number)
    {
        TextBox caption = frame.ContinuedCaption(number, table.Title);
        return new Slice(caption.Height + 4 + header.Height, (canvas, top) => canvas.Decorate(() =>
        {
            caption.Draw(canvas, frame.Left, top);
            header.Draw(canvas, top + caption.Height + 4);
        }));
    }

    private Slice RowSlice(Row row, int index)
    {
        if (row.Kind == RowKind.Subheading)
        {
            return SubheadingSlice(row) with { KeepWithNext = true, Anchor = row.Anchor };
        }

        TextBox?[]? wrapped = null;
        double height = grid.StyleOf(row, 0).Leading();
        for (int column = 0; column < row.Cells.Count; column++)
        {
            if (WrapIfNeeded(row, column) is { } text)
            {
                (wrapped ??= new TextBox?[table.Columns.Count])[column] = text;
                height = Math.Max(height, text.Height);
            }
        }

        height += 2 * Padding;
        bool closes = index == table.Rows.Count - 1 || (row.Kind, table.Rows[index + 1].Kind) is (RowKind.Plain, RowKind.Total);
        var box = new Box(frame.Left, 0, Frame.Width, height);
        return new Slice(height, (canvas, top) => DrawRow(canvas, row, wrapped, box with { Top = top }, closes))
        {
            Anchor = row.Anchor,
        };
    }

    private Slice SubheadingSlice(Row row)
    {
        const double RoomAbove = 5;
        TextBox text = frame.Wrap(footnotes.Marked(row.Cells[0]), grid.StyleOf(row, 0) with { Ink = Ink.Accent });
        double height = RoomAbove + text.Height + (2 * Padding);
        return new Slice(height, (canvas, top) =>
        {
            canvas.Open(Tag.Row);
            canvas.Open(Tag.ColumnHeader(table.Columns.Count));
            text.Draw(canvas, frame.Left, top + RoomAbove + Padding);
            canvas.Close();
            canvas.Close();
            canvas.Rule(frame.Left, frame.Right, top + height, Theme.Hairline);
        });
    }

    /// <summary>Null for the common cell, one line with no marks, which is drawn without the cost of a text box.</summary>
    private TextBox? WrapIfNeeded(Row row, int column)
    {
        Cell cell = row.Cells[column];
        TextStyle style = grid.StyleOf(row, column);
        bool plain = cell is { Note: null, SecondNote: null } && table.Columns[column].Kind switch
        {
            ColumnKind.Text => frame.Fonts.Width(cell.Text, style) <= grid.Width(column),
            ColumnKind.Interval => cell.Text.Length == 0 || grid.SplitOf(cell) >= 0,
            _ => true,
        };
        return plain ? null : frame.Wrap(footnotes.Marked(cell), style, grid.Width(column));
    }

    private void DrawRow(Canvas canvas, Row row, TextBox?[]? wrapped, Box box, bool closes)
    {
        if (row.Alert)
        {
            canvas.Fill(Ink.AlertTint, box with { Top = box.Top + 0.4, Height = box.Height - 0.4 });
        }

        canvas.Rule(box.Left, box.Right, box.Bottom, closes ? Theme.Guide : Theme.Hairline);
        canvas.Open(Tag.Row);
        for (int column = 0; column < table.Columns.Count; column++)
        {
            Cell cell = row[column];
            TextStyle style = grid.StyleOf(row, column);
            canvas.Open(column == 0 ? Tag.RowHeader : Tag.Cell);
            if (drawn[column] is { } drawing)
            {
                drawing.DrawCell(canvas, cell, box, box.Top + Padding + (style.Leading() / 2), row.Alert);
            }
            else
            {
                DrawText(canvas, cell, wrapped?[column], column, style, box.Top + Padding);
            }

            canvas.Close();
        }

        canvas.Close();
    }

    private void DrawText(Canvas canvas, Cell cell, TextBox? wrapped, int column, TextStyle style, double top)
    {
        var (x, alignment) = grid.AlignmentOf(column);
        ColumnKind kind = table.Columns[column].Kind;
        if (kind == ColumnKind.Number && cell.Text.Length > 0)
        {
            // The digits end at the column's edge, and any marks hang beyond it.
            (x, alignment) = (x - frame.Fonts.Width(cell.Text, style), 0);
        }
        else if (kind == ColumnKind.Interval && wrapped is null && cell.Text.Length > 0)
        {
            x = grid.AxisOfIntervals(column) - frame.Fonts.Width(cell.Text.AsSpan(..grid.SplitOf(cell)), style);
        }

        if (wrapped is null)
        {
            canvas.Text(cell.Text, x, top + style.Ascent(), style);
        }
        else
        {
            wrapped.Draw(canvas, x, top, alignment);
        }
    }
}
