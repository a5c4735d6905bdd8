namespace EpiReports.Documents.Content;

/// <summary>A logarithmic axis of ratios that always includes 1.</summary>
internal sealed record ForestAxis(IReadOnlyList<double> Ticks)
{
    private const double MostExtreme = 1000;

    private static readonly double[][] Ladders =
    [
        [0.8, 0.9, 1, 1.1, 1.25],
        [0.5, 0.7, 1, 1.4, 2],
        [0.125, 0.25, 0.5, 1, 2, 4, 8, 16],
        [0.04, 0.2, 1, 5, 25, 125],
        [0.001, 0.01, 0.1, 1, 10, 100, 1000],
    ];

    public double Minimum => Ticks[0];

    public double Maximum => Ticks[^1];

    /// <summary>An axis with room for every estimate, and for every limit unless a few wide ones would squash the rest.</summary>
    public static ForestAxis Covering(IEnumerable<ForestMark?> marks)
    {
        ForestMark[] drawn = [.. marks.OfType<ForestMark>()];
        double[] estimates = OnScale(drawn.Select(mark => mark.Estimate));
        double[] lowers = OnScale(drawn.Select(mark => mark.Lower));
        double[] uppers = OnScale(drawn.Select(mark => mark.Upper));
        var (all, most) = (Range(shareLeftOut: 0), Range(shareLeftOut: 0.2));
        var (low, high) = all.High / all.Low <= Math.Pow(most.High / most.Low, 1.5) ? all : most;
        return new ForestAxis(Ladders.Select(ladder => Rungs(ladder, low, high)).First(ticks => ticks.Length > 0));

        (double Low, double High) Range(double shareLeftOut) => (
            Math.Min(estimates[0], lowers[(int)(shareLeftOut * lowers.Length)]),
            Math.Max(estimates[^1], uppers[^(1 + (int)(shareLeftOut * uppers.Length))]));
    }

    /// <summary>
    /// Where a ratio lies, from 0 at the axis's left end to 1 at its right; outside that range if it is off the axis.
    /// </summary>
    public double Position(double ratio) => Math.Log(ratio / Minimum) / Math.Log(Maximum / Minimum);

    /// <summary>The ratios that an axis could show, and 1, in order.</summary>
    private static double[] OnScale(IEnumerable<double> ratios)
    {
        double[] sorted = [.. ratios.Where(ratio => ratio is >= 1 / MostExtreme and <= MostExtreme), 1];
        Array.Sort(sorted);
        return sorted;
    }

    /// <summary>
    /// The rungs that reach from low to high and at least one step either side of 1, or none if the ladder is too short.
    /// </summary>
    private static double[] Rungs(double[] ladder, double low, double high)
    {
        int first = Array.FindLastIndex(ladder, rung => rung <= low && rung < 1);
        int last = Array.FindIndex(ladder, rung => rung >= high && rung > 1);
        return first < 0 || last < 0 ? [] : ladder[first..(last + 1)];
    }
}
