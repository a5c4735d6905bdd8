using EpiReports.Documents.Content;
using EpiReports.Documents.Pdf;

namespace EpiReports.Documents.Layout;

/// <summary>
/// Puts each point's label in the nearest place that is clear of the other labels and points, and if it can, of the lines.
/// </summary>
internal sealed class PointLabels
{
    private const double WidestLabel = 130;
    private const int MostLines = 4;

    /// <summary>How far from its point a label may go. Past the first distance a line leads to it.</summary>
    private static readonly double[] Distances = [2.5, 10, 18, 28];

    private static readonly Point[] Directions =
        [new(1, 0), new(-1, 0), new(0, -1), new(0, 1), new(1, -1), new(-1, -1), new(1, 1), new(-1, 1)];

    private readonly Canvas canvas;
    private readonly Box area;
    private readonly List<Box> taken;
    private readonly Point[][] lines;
    private readonly List<(TextBox Text, Box Box)> placed = [];

    /// <summary>Finds the places, and draws the leading lines, which go under the points.</summary>
    public PointLabels(Canvas canvas, Box area, PlotPoint[] points, Point[][] lines)
    {
        this.canvas = canvas;
        this.area = area;
        this.lines = lines;
        PlotPoint[] labelled = [.. points.Where(point => point.Label is not null)];
        taken = labelled.Length == 0 ? [] : [.. points.Select(point => Around(point.At, Reach(point)))];
        foreach (PlotPoint point in labelled)
        {
            Place(point);
        }
    }

    public void Draw()
    {
        foreach (var (text, box) in placed)
        {
            if (CrossesLine(box))
            {
                canvas.Fill(Ink.Paper, box);
            }

            text.Draw(canvas, box.Left, box.Top);
        }
    }

    private static double Reach(PlotPoint point) =>
        point.Marker is Marker.Dot or Marker.HollowDot ? point.Radius : Markers.PointedReach * point.Radius;

    private static Box Around(Point point, double reach) => new(point.X - reach, point.Y - reach, 2 * reach, 2 * reach);

    private static Box Beside(Point point, Point direction, double distance, double width, double height) => new(
        point.X + (direction.X * distance) + ((direction.X - 1) * width / 2),
        point.Y + (direction.Y * distance) + ((direction.Y - 1) * height / 2),
        width,
        height);

    private static Box Between(Point from, Point to) =>
        new(Math.Min(from.X, to.X) - 0.5, Math.Min(from.Y, to.Y) - 0.5, Math.Abs(to.X - from.X) + 1, Math.Abs(to.Y - from.Y) + 1);

    private void Place(PlotPoint point)
    {
        TextStyle style = Theme.Small with { Bold = point.Ink == Ink.Alert, Ink = point.Ink };
        var text = new TextBox(point.Label!, style, WidestLabel, canvas.Fonts);
        var (width, height) = (text.Width, text.Height);
        var clear = (
            from distance in Distances
            from direction in Directions
            let reach = Reach(point) + distance
            let box = Beside(point.At, direction, reach, width, height)
            let end = new Point(point.At.X + (direction.X * (reach - 1)), point.At.Y + (direction.Y * (reach - 1)))
            where area.Contains(box) && !taken.Exists(box.Overlaps)
            where !placed.Exists(label => label.Box.Overlaps(Between(point.At, end)))
            select (Box: box, End: end, Led: distance > Distances[0])).ToList();
        if (clear.Count == 0 || text.LineCount > MostLines)
        {
            return;
        }

        var chosen = clear[Math.Max(0, clear.FindIndex(candidate => !candidate.Led && !CrossesLine(candidate.Box)))];
        placed.Add((text, chosen.Box));
        taken.Add(new Box(chosen.Box.Left - 3, chosen.Box.Top, width + 6, height));
        if (chosen.Led)
        {
            canvas.Line(new Stroke(point.Ink, 0.4), point.At, chosen.End);
            taken.Add(Between(point.At, chosen.End));
        }
    }

    private bool CrossesLine(Box box) => lines.Any(line => line.Zip(line.Skip(1), Between).Any(box.Overlaps));
}
