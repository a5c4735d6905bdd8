using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;

namespace EpiReports.Documents.Studies;

/// <summary>Each level's rate over the strata of a case-control study, as a line with its own marker.</summary>
internal static class DensityChart
{
    private const int FewestStrata = 3;
    private const int MostStrata = 20;

    private static readonly (Marker Marker, Stroke Stroke)[] Styles =
    [
        (Marker.HollowDot, new Stroke(Ink.Muted, 1, Dashed: true)),
        (Marker.Dot, new Stroke(Ink.Accent, 1)),
        (Marker.TriangleUp, new Stroke(Ink.Text, 1)),
        (Marker.Diamond, new Stroke(Ink.Accent, 1, Dashed: true)),
    ];

    /// <summary>Null if a rate is withheld or undefined, or the lines would be too short or too many to read.</summary>
    public static Chart? Of(StudyOutcome outcome, Measure density)
    {
        var (levels, strata) = (outcome.Analysis.Levels, outcome.Analysis.Strata);
        NumberFormat format = outcome.FormatOf(density);

        double RateOf(string level, string stratum) =>
            format.Printed(outcome.Find(density, level, stratum)?.Figure.Value ?? double.NaN);

        Point[] LineOf(string level) => [.. strata.Select((stratum, i) => new Point(i, RateOf(level, stratum)))];

        Point[][] lines = [.. levels.Select(LineOf)];
        double[] rates = [.. lines.SelectMany(line => line).Select(point => point.Y)];
        if (levels.Count > Styles.Length || strata.Count is < FewestStrata or > MostStrata || !rates.All(double.IsFinite))
        {
            return null;
        }

        Tick[] ticks = [.. strata.Select((stratum, i) => new Tick(i, StudyOutcome.StratumName(stratum)))];
        var plot = new Plot(new Axis(-0.5, strata.Count - 0.5, ticks), Axes.Linear(0, rates.Max(), mostSteps: 6))
        {
            Lines = [.. lines.Zip(Styles, (line, style) => new PlotLine(line, style.Stroke))],
            Points =
            [
                .. lines.SelectMany((line, i) => line.Select(at => new PlotPoint(at, Styles[i].Marker, Styles[i].Stroke.Ink))),
            ],
        };
        return new Chart(outcome.Titled("each level’s rate by stratum"), "A line for each level, as in the next table.", [plot])
        {
            Subtitle = $"{Words.Capitalised(outcome.Phrases.Per)} person-years.",
            PlotHeight = 150,
            Legend = [.. levels.Zip(Styles, (name, its) => new LegendEntry(name, its.Stroke, its.Marker, its.Stroke.Ink))],
        };
    }
}
