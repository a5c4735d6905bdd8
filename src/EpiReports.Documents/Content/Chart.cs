namespace EpiReports.Documents.Content;

/// <summary>A numbered figure of one plot, or of several small ones in a grid.</summary>
/// <param name="Title">What it shows.</param>
/// <param name="Description">What a screen reader says in its place.</param>
/// <param name="Plots">In reading order.</param>
internal sealed record Chart(string Title, string Description, IReadOnlyList<Plot> Plots) : Block
{
    public string? Subtitle { get; init; }

    public int PlotsAcross { get; init; } = 1;

    /// <summary>In points, with the axes' labels.</summary>
    public double PlotHeight { get; init; } = 190;

    public IReadOnlyList<LegendEntry> Legend { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>Bands are drawn first, then lines, then points.</summary>
internal sealed record Plot(Axis X, Axis Y)
{
    public string? Title { get; init; }

    public IReadOnlyList<PlotBand> Bands { get; init; } = [];

    public IReadOnlyList<PlotLine> Lines { get; init; } = [];

    public IReadOnlyList<PlotPoint> Points { get; init; } = [];
}

internal readonly record struct Point(double X, double Y);

/// <summary>The area between two lines that have the same values of x.</summary>
internal sealed record PlotBand(IReadOnlyList<Point> Lower, IReadOnlyList<Point> Upper, Ink Ink = Ink.Band);

internal sealed record PlotLine(IReadOnlyList<Point> Points, Stroke Stroke);

/// <summary>A label is left out if it has no room. Points with labels claim room in their order.</summary>
internal sealed record PlotPoint(Point At, Marker Marker = Marker.Dot, Ink Ink = Ink.Accent, string? Label = null)
{
    public double Radius { get; init; } = 2.3;
}

internal readonly record struct Stroke(Ink Ink, double Width = 0.5, bool Dashed = false);

/// <summary>A sample of a line, a marker or a band, and what it stands for.</summary>
internal sealed record LegendEntry(string Text, Stroke? Line = null, Marker? Marker = null, Ink Ink = Ink.Accent);

internal sealed record Tick(double Value, string Label);

/// <summary>Labels that would touch are thinned out when the axis is drawn.</summary>
internal sealed record Axis(double Minimum, double Maximum, IReadOnlyList<Tick> Ticks)
{
    public bool Logarithmic { get; init; }

    public string? Title { get; init; }

    /// <summary>The axis ending short of its last tick.</summary>
    public Axis CutAt(double maximum) => this with { Maximum = maximum, Ticks = [.. Ticks.Where(tick => tick.Value <= maximum)] };

    /// <summary>Where a value lies, from 0 at the minimum to 1 at the maximum.</summary>
    public double Position(double value) => Logarithmic
        ? Math.Log(value / Minimum) / Math.Log(Maximum / Minimum)
        : (value - Minimum) / (Maximum - Minimum);
}
