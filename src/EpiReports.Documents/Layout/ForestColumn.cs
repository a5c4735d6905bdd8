using EpiReports.Documents.Content;
using EpiReports.Documents.Pdf;
using EpiReports.Documents.Wording;

namespace EpiReports.Documents.Layout;

/// <summary>Draws a forest plot in one column of a table, row by row.</summary>
internal sealed class ForestColumn : IDrawnColumn
{
    private const double Radius = 2.2;
    private const double ArrowLength = 4;

    private readonly ForestAxis axis;
    private readonly string name;
    private readonly double left;
    private readonly double right;

    public ForestColumn(Table table, int column, TableGrid grid)
    {
        axis = table.Columns[column].Axis ?? ForestAxis.Covering(table.Rows.Select(row => row[column].Mark));
        name = table.Columns[column].Header;

        // Room for half of each end's label, at about 4.5 points a digit.
        left = grid.Left(column) + (2.25 * Words.Plain(axis.Minimum).Length) + 2;
        right = grid.Right(column) - (2.25 * Words.Plain(axis.Maximum).Length) - 2;
    }

    /// <summary>
    /// The axis stands for the whole plot in the structure: the rows' marks only repeat the numbers beside them.
    /// </summary>
    public void DrawHeader(Canvas canvas, double bottom)
    {
        canvas.Open(Tag.Figure(
            $"Forest plot{(name.Length > 0 ? $" ({name})" : "")} on a logarithmic axis from {Words.Plain(axis.Minimum)} to "
            + $"{Words.Plain(axis.Maximum)}. It draws the ratio and interval that each row gives as numbers."));
        TextStyle style = Theme.Small;
        double pitch = (right - left) / (axis.Ticks.Count - 1);
        bool crowded = axis.Ticks.Zip(axis.Ticks.Skip(1))
            .Any(pair => (Width(pair.First) + Width(pair.Second)) / 2 > pitch - 3);
        int one = axis.Ticks.Count(tick => tick < 1);
        foreach (var (index, tick) in axis.Ticks.Index())
        {
            canvas.Line(Theme.Guide, new(X(tick), bottom + 0.5), new(X(tick), bottom + 3));
            if (!crowded || (index - one) % 2 == 0)
            {
                double baseline = bottom - style.Leading() + style.Ascent();
                canvas.TextCentredOn(Words.Plain(tick), X(tick), baseline, style with { Bold = tick == 1 });
            }
        }

        canvas.Close();

        double Width(double tick) => canvas.Fonts.Width(Words.Plain(tick), style);
    }

    public void DrawCell(Canvas canvas, Cell cell, Box row, double y, bool alert)
    {
        canvas.Line(Theme.Guide, new(X(1), row.Top), new(X(1), row.Bottom));
        if (cell.Mark is not { } mark)
        {
            return;
        }

        Ink ink = alert ? Ink.Alert : Ink.Accent;
        var (from, middle, to) = (X(mark.Lower), X(mark.Estimate), X(mark.Upper));
        if (mark.Marker == Marker.Diamond && IsOnAxis(mark.Lower) && IsOnAxis(mark.Upper) && to - from > 2 * Radius)
        {
            canvas.Polygon(ink, new(from, y), new(middle, y - 4), new(to, y), new(middle, y + 4));
            return;
        }

        if (!double.IsNaN(mark.Lower) && !double.IsNaN(mark.Upper))
        {
            DrawInterval(canvas, mark, y, ink);
        }

        if (IsOnAxis(mark.Estimate))
        {
            Markers.Draw(canvas, mark.Marker, new Point(X(mark.Estimate), y), Radius, ink);
        }
    }

    private void DrawInterval(Canvas canvas, ForestMark mark, double y, Ink ink)
    {
        bool offLeft = mark.Lower < axis.Minimum;
        bool offRight = mark.Upper > axis.Maximum;
        canvas.Line(new Stroke(ink, 0.9), new(X(mark.Lower), y), new(X(mark.Upper), y));
        if (offLeft)
        {
            canvas.Polygon(ink, new(left - ArrowLength, y), new(left, y - 2), new(left, y + 2));
        }

        if (offRight)
        {
            canvas.Polygon(ink, new(right + ArrowLength, y), new(right, y - 2), new(right, y + 2));
        }
    }

    private bool IsOnAxis(double ratio) => ratio >= axis.Minimum && ratio <= axis.Maximum;

    private double X(double ratio) => left + ((right - left) * axis.Position(Math.Clamp(ratio, axis.Minimum, axis.Maximum)));
}
