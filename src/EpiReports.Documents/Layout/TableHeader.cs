using EpiReports.Documents.Content;
using EpiReports.Documents.Pdf;

namespace EpiReports.Documents.Layout;

/// <summary>A table's header: a row of spanning headers if it has any, over the row of its columns' own.</summary>
internal sealed class TableHeader(Table table, TableGrid grid, IDrawnColumn?[] drawn, Frame frame)
{
    private const double Padding = 3;

    private readonly TextBox[] headers =
    [
        .. table.Columns.Select((column, i) => frame.Wrap(column.IsDrawn ? "" : column.Header, grid.HeaderStyle, grid.Width(i))),
    ];

    private readonly (int First, int Last, TextBox? Text)[] spans =
    [
        .. grid.Spans().Select(span => (span.First, span.Last, table.Columns[span.First].Group is { } group
            ? frame.Wrap(group, grid.HeaderStyle with { Ink = Ink.Text }, grid.Right(span.Last) - grid.Left(span.First))
            : null)),
    ];

    public Slice Slice()
    {
        double upper = spans.Max(span => span.Text is null ? 0 : span.Text.Height + (2 * Padding));
        double height = upper + headers.Max(header => header.Height) + (2 * Padding);
        return new Slice(height, (canvas, top) =>
        {
            if (upper > 0)
            {
                DrawSpans(canvas, top + upper);
            }

            DrawHeaders(canvas, top + height - Padding);
            canvas.Rule(frame.Left, frame.Right, top + height, Theme.HeavyRule);
        });
    }

    private void DrawSpans(Canvas canvas, double bottom)
    {
        canvas.Open(Tag.Row);
        foreach (var (first, last, text) in spans)
        {
            canvas.Open(Tag.ColumnHeader(last - first + 1));
            if (text is not null)
            {
                text.Draw(canvas, (grid.Left(first) + grid.Right(last)) / 2, bottom - Padding + 1 - text.Height, alignment: 0.5);
                canvas.Rule(grid.Left(first), grid.Right(last), bottom, Theme.Guide);
            }

            canvas.Close();
        }

        canvas.Close();
    }

    private void DrawHeaders(Canvas canvas, double bottom)
    {
        canvas.Open(Tag.Row);
        foreach (var (column, header) in headers.Index())
        {
            var (x, alignment) = grid.AlignmentOf(column);
            canvas.Open(Tag.ColumnHeader());
            header.Draw(canvas, x, bottom - header.Height, alignment);
            drawn[column]?.DrawHeader(canvas, bottom);
            canvas.Close();
        }

        canvas.Close();
    }
}
