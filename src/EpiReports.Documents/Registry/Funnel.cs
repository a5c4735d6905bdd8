using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Statistics;
using EpiReports.Surveillance.Registry;
using ControlLimits = EpiReports.Statistics.Funnel;

namespace EpiReports.Documents.Registry;

/// <summary>A group in a funnel, placed by its printed figures.</summary>
internal sealed record FunnelPoint(RegistryFinding Finding, Point At, bool IsOutside);

/// <summary>The funnel plot of one outcome and sex (Spiegelhalter 2005), before any group is named in it.</summary>
internal sealed class Funnel
{
    private const int Steps = 40;

    /// <summary>Of the unnamed points, only one is drawn in each cell of a grid this fine: more would not show.</summary>
    private const int GridAcross = 140;
    private const int GridUp = 35;

    private static readonly ConfidenceLevel Outer = new(0.998);

    public Funnel(PublishedRegistry registry, NumberStyle numbers, string outcome, string sex)
    {
        Outcome = outcome;
        Sex = sex;
        RegistryFinding[] findings =
            [.. registry.Groups.Select(group => registry.Finding(outcome, group, sex)).OfType<RegistryFinding>()];
        HasWithheld = findings.Any(finding => finding.Smr.IsHidden);
        FunnelPoint[] points = [.. findings.Select(finding => PointOf(finding, numbers)).OfType<FunnelPoint>()];
        if (points.Length < 2)
        {
            return;
        }

        HasZeros = points.Any(point => point.At.Y == 0);
        Plot plot = Frame(points, $"Expected {Words.Plural(Phrasing.CaseOf(registry.Definition.Event))}");
        Points = [.. points.Select(point => point with { At = point.At with { Y = Math.Max(point.At.Y, plot.Y.Minimum) } })];
        Plot = plot with { Points = Unnamed(plot, Points) };
    }

    public static Stroke InnerLimit { get; } = new(Ink.Faint, 0.7, Dashed: true);

    public static Stroke OuterLimit { get; } = new(Ink.Muted, 0.7);

    public string Outcome { get; }

    public string Sex { get; }

    public bool HasWithheld { get; }

    /// <summary>Whether some groups have no cases, and so lie on the foot of the logarithmic axis.</summary>
    public bool HasZeros { get; }

    public IReadOnlyList<FunnelPoint> Points { get; } = [];

    /// <summary>With every group faint and unnamed. Null if fewer than two groups can be shown.</summary>
    public Plot? Plot { get; }

    private static FunnelPoint? PointOf(RegistryFinding finding, NumberStyle numbers)
    {
        double expected = numbers.Expected.Round(finding.Expected.Value ?? 0);
        if (finding is not { Smr.Value: { } ratio, Observed.Value: { } observed } || expected == 0)
        {
            return null;
        }

        Estimate wide = OneGroup.Smr(observed, expected).Exact(Outer);
        return new FunnelPoint(finding, new Point(expected, numbers.Ratio.Round(ratio)), wide.Lower > 1 || wide.Upper < 1);
    }

    private static Plot Frame(FunnelPoint[] points, string title)
    {
        double[] expected = [.. points.Select(point => point.At.X)];
        Array.Sort(expected);
        bool skewed = expected[^1] > 12 * expected[expected.Length / 2];
        double most = expected[^1] * 1.08;
        Axis x = skewed ? Axes.Logarithmic(expected[0] / 1.2, most * 1.2) : Axes.Linear(0, most, 7).CutAt(most);

        // The funnel's mouth is shown as far as the smaller groups, short of the very smallest.
        Interval mouth = ControlLimits.Limits(expected[expected.Length / 5], Outer);
        IEnumerable<double> positive = points.Select(point => point.At.Y).Where(ratio => ratio > 0);
        double[] ratios = [.. positive, Math.Max(mouth.Lower ?? 0, 0.2), mouth.Upper ?? 1];
        double margin = Math.Pow(ratios.Max() / ratios.Min(), 0.08);
        Axis y = Axes.Logarithmic(ratios.Min() / margin, ratios.Max() * margin);

        double[] steps = [.. Enumerable.Range(0, Steps + 1).Select(step => Along(x, (double)step / Steps))];
        PlotBand inner = LimitsAt(steps, ConfidenceLevel.NinetyFive);
        PlotBand outer = LimitsAt(steps, Outer);
        return new Plot(x with { Title = title }, y)
        {
            Bands = [outer],
            Lines =
            [
                new(inner.Lower, InnerLimit),
                new(inner.Upper, InnerLimit),
                new(outer.Lower, OuterLimit),
                new(outer.Upper, OuterLimit),
                new([new(x.Minimum, 1), new(x.Maximum, 1)], new Stroke(Ink.Text, 0.7)),
            ],
        };
    }

    /// <summary>On a linear axis the steps are closer near zero, where the limits bend most.</summary>
    private static double Along(Axis axis, double share) => axis.Logarithmic
        ? axis.Minimum * Math.Pow(axis.Maximum / axis.Minimum, share)
        : axis.Maximum * Math.Max(share * share, 1e-4);

    private static PlotBand LimitsAt(double[] expected, ConfidenceLevel level)
    {
        Interval[] limits = [.. expected.Select(count => ControlLimits.Limits(count, level))];
        return new PlotBand(
            [.. expected.Select((count, i) => new Point(count, limits[i].Lower ?? 0))],
            [.. expected.Select((count, i) => new Point(count, limits[i].Upper ?? 0))],
            Ink.AccentTint);
    }

    /// <summary>In order of place, so that the order of drawing does not tell which group is which.</summary>
    private static PlotPoint[] Unnamed(Plot plot, IEnumerable<FunnelPoint> points) =>
    [
        .. points.Select(point => point.At)
            .OrderBy(at => at.X)
            .ThenBy(at => at.Y)
            .DistinctBy(at => ((int)(GridAcross * plot.X.Position(at.X)), (int)(GridUp * plot.Y.Position(at.Y))))
            .Select(at => new PlotPoint(at, Ink: Ink.Faint) { Radius = 1.9 }),
    ];
}
