using EpiReports.Documents.Content;
using EpiReports.Documents.Pdf;

namespace EpiReports.Documents.Layout;

/// <summary>Sets key figures side by side, between two rules.</summary>
internal static class KeyFiguresLayout
{
    private const int MostAcross = 4;
    private const double Gutter = 10;
    private const double Padding = 9;

    public static List<Slice> Slices(KeyFigures block, Frame frame) =>
        Slice.After(13, [.. block.Figures.Chunk(MostAcross).Select(row => Row(row, frame))]);

    private static Slice Row(KeyFigure[] figures, Frame frame)
    {
        double pitch = (Frame.Width + Gutter) / Math.Max(figures.Length, 3);
        double width = pitch - Gutter;

        // One size for all the values: the largest at which the longest fits.
        double widest = figures.Max(figure => frame.Fonts.Width(figure.Value, Theme.KeyFigure));
        double size = Math.Clamp(Math.Floor(Theme.KeyFigure.Size * width / widest), 13, Theme.KeyFigure.Size);
        TextStyle large = Theme.KeyFigure with { Size = size };
        TextBox[][] columns = [.. figures.Select(figure => Column(figure, large, width, frame))];
        double height = columns.Max(column => column.Sum(box => box.Height)) + (2 * Padding);
        return new Slice(height, (canvas, top) =>
        {
            canvas.Rule(frame.Left, frame.Right, top, Theme.Guide);
            canvas.Rule(frame.Left, frame.Right, top + height, Theme.Guide);
            foreach (var (index, column) in columns.Index())
            {
                DrawColumn(canvas, column, frame.Left + (index * pitch), top + Padding - 2);
            }
        });
    }

    private static TextBox[] Column(KeyFigure figure, TextStyle large, double width, Frame frame) =>
    [
        frame.Wrap($"{figure.Value} ", figure.Alert ? large with { Ink = Ink.Alert } : large, width),
        frame.Wrap($"{figure.Label} ", Theme.Compact, width),
        .. figure.Detail is null ? Array.Empty<TextBox>() : [frame.Wrap(figure.Detail, Theme.Small, width)],
    ];

    private static void DrawColumn(Canvas canvas, TextBox[] column, double left, double top)
    {
        canvas.Open(Tag.Paragraph);
        foreach (TextBox box in column)
        {
            box.Draw(canvas, left, top);
            top += box.Height;
        }

        canvas.Close();
    }
}
