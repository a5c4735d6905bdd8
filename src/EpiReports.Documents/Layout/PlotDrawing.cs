using EpiReports.Documents.Content;
using EpiReports.Documents.Pdf;

namespace EpiReports.Documents.Layout;

/// <summary>Draws one plot, with its axes, inside a box.</summary>
internal sealed class PlotDrawing
{
    private const double TickLength = 3;
    private const double NarrowestMargin = 18;

    private static readonly TextStyle Style = Theme.Small;

    private readonly Plot plot;
    private readonly Canvas canvas;
    private readonly Box box;
    private readonly Box area;

    public PlotDrawing(Plot plot, Canvas canvas, Box box)
    {
        this.plot = plot;
        this.canvas = canvas;
        this.box = box;
        double left = plot.Y.Ticks.Select(tick => canvas.Fonts.Width(tick.Label, Style) + 5).Append(NarrowestMargin).Max();
        double above = plot.Y.Title is null ? 6 : Style.Leading() + 7;
        double below = TickLength + 1 + (Style.Leading() * (plot.X.Title is null ? 1 : 2.1));
        area = new Box(box.Left + left, box.Top + above, box.Width - left, box.Height - above - below);
    }

    public void Draw()
    {
        canvas.Clip(area, DrawBands);
        DrawYAxis();
        DrawXAxis();
        Point[][] lines = [.. plot.Lines.Select(line => line.Points.Select(OnPage).ToArray())];
        canvas.Clip(area, () =>
        {
            foreach (var (index, line) in lines.Index().Where(line => line.Item.Length > 1))
            {
                canvas.Line(plot.Lines[index].Stroke, line);
            }
        });
        PlotPoint[] points = [.. plot.Points.Select(point => point with { At = OnPage(point.At) })];
        IEnumerable<Point[]> grid = plot.Y.Ticks.Select(tick => Y(tick.Value))
            .Select(Point[] (y) => [new(area.Left, y), new(area.Right, y)]);
        var labels = new PointLabels(canvas, area, points, [.. lines, .. grid]);

        // The first points matter most, so they are drawn last, on top.
        foreach (PlotPoint point in points.Reverse())
        {
            Markers.Draw(canvas, point.Marker, point.At, point.Radius, point.Ink);
        }

        labels.Draw();
    }

    private void DrawBands()
    {
        foreach (PlotBand band in plot.Bands.Where(band => band.Lower.Count > 1))
        {
            canvas.Polygon(band.Ink, [.. band.Upper.Concat(band.Lower.Reverse()).Select(OnPage)]);
        }
    }

    private void DrawYAxis()
    {
        canvas.Text(plot.Y.Title, box.Left, box.Top + Style.Ascent(), Style);
        double lastLabelled = double.PositiveInfinity;
        foreach (Tick tick in plot.Y.Ticks)
        {
            double y = Y(tick.Value);
            if (lastLabelled - y >= Style.Leading())
            {
                lastLabelled = y;
                canvas.Rule(area.Left, area.Right, y, Theme.Hairline);
                canvas.TextEndingAt(tick.Label, area.Left - 4, y + (0.35 * Style.Size), Style);
            }
        }
    }

    private void DrawXAxis()
    {
        canvas.Rule(area.Left, area.Right, area.Bottom, Theme.Guide);
        double baseline = area.Bottom + TickLength + 1 + Style.Ascent();
        double taken = double.NegativeInfinity;
        foreach (Tick tick in plot.X.Ticks)
        {
            double x = X(tick.Value);
            double width = canvas.Fonts.Width(tick.Label, Style);
            double left = Math.Min(x - (width / 2), box.Right - width);
            canvas.Line(Theme.Guide, new(x, area.Bottom), new(x, area.Bottom + TickLength));
            if (width > 0 && left >= taken + 4)
            {
                taken = left + width;
                canvas.Text(tick.Label, left, baseline, Style);
            }
        }

        canvas.TextCentredOn(plot.X.Title ?? "", area.Left + (area.Width / 2), baseline + (1.1 * Style.Leading()), Style);
    }

    private Point OnPage(Point point) => new(X(point.X), Y(point.Y));

    private double X(double value) => area.Left + (area.Width * NearPlot(plot.X.Position(value)));

    private double Y(double value) => area.Bottom - (area.Height * NearPlot(plot.Y.Position(value)));

    /// <summary>Keeps coordinates finite: zero on a logarithmic axis is infinitely far down.</summary>
    private static double NearPlot(double position) => Math.Clamp(position, -2, 3);
}
