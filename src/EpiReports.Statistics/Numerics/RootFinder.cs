namespace EpiReports.Statistics;

/// <summary>
/// The one root finder behind every inverted test: Chandrupatla's (1997) mix of bisection and inverse quadratic
/// interpolation. It keeps a bracket, so it also ends on a jump, and takes infinite values at the edge of a range.
/// </summary>
internal static class RootFinder
{
    private const double RelativeTolerance = 1e-13;
    private const int MostSteps = 500;

    /// <summary>The root between two points at which the function has opposite signs.</summary>
    public static double Between(Func<double, double> function, double from, double to, double absoluteTolerance = 0) =>
        Between(function, new Sample(from, function(from)), new Sample(to, function(to)), absoluteTolerance);

    /// <summary>
    /// The first root on the way from a point where the function is negative to an edge, or the edge if there is none.
    /// The steps double from the first one.
    /// </summary>
    public static double Toward(Func<double, double> function, double start, double edge, double firstStep)
    {
        var inner = new Sample(start, function(start));
        if (inner.Y >= 0)
        {
            return start;
        }

        for (double step = firstStep; inner.X != edge; step *= 2)
        {
            double x = edge > start ? Math.Min(start + step, edge) : Math.Max(start - step, edge);
            var outer = new Sample(x, function(x));
            if (outer.Y >= 0)
            {
                return Between(function, inner, outer, firstStep * RelativeTolerance);
            }

            inner = outer;
        }

        return edge;
    }

    private static double Between(Func<double, double> function, Sample newest, Sample opposite, double absoluteTolerance)
    {
        double share = 0.5;
        for (int step = 0; step < MostSteps; step++)
        {
            Sample best = Math.Abs(newest.Y) < Math.Abs(opposite.Y) ? newest : opposite;
            double width = opposite.X - newest.X;
            double margin = ((RelativeTolerance * Math.Abs(best.X)) + absoluteTolerance + 1e-100) / Math.Abs(width);
            if (best.Y == 0 || margin > 0.5)
            {
                return best.X;
            }

            double x = newest.X + (Math.Clamp(share, margin, 1 - margin) * width);
            var trial = new Sample(x, function(x));
            Sample dropped = newest;
            if (Math.Sign(trial.Y) != Math.Sign(newest.Y))
            {
                (dropped, opposite) = (opposite, newest);
            }

            newest = trial;
            share = NextShare(newest, opposite, dropped);
        }

        throw new ArithmeticException("The search for a root did not converge.");
    }

    /// <summary>How far from a toward b to look next: by interpolation where the three points allow it, else halfway.</summary>
    private static double NextShare(Sample a, Sample b, Sample c)
    {
        double xi = (a.X - b.X) / (c.X - b.X);
        double phi = (a.Y - b.Y) / (c.Y - b.Y);
        if (!(phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi))
        {
            return 0.5;
        }

        double towardB = a.Y / (b.Y - a.Y) * c.Y / (b.Y - c.Y);
        double towardC = a.Y / (c.Y - a.Y) * b.Y / (c.Y - b.Y);
        return towardB + (towardC * (c.X - a.X) / (b.X - a.X));
    }

    private readonly record struct Sample(double X, double Y);
}
