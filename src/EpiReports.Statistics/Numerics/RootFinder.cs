namespace EpiReports.Statistics;

/// <summary>
/// The one root finder behind every inverted test: Chandrupatla's (1997) mix of bisection and inverse quadratic
/// interpolation. It keeps a bracket, so it also ends on a jump, and takes infinite values at the edge of a range.
/// </summary>
internal static class RootFinder
{
    private const double RelativeTolerance = 1e-13;
    private const int MostSteps = 500;

    /// <summary>e^150 is beyond any ratio of counts, and its square still leaves room in a double.</summary>
    private const double LogEdge = 150;

    /// <summary>The root between two points at which the function has opposite signs.</summary>
    public static double Between(Func<double, double> function, double from, double to) =>
        Between(function, new Sample(from, function(from)), new Sample(to, function(to)), absoluteTolerance: 0);

    /// <summary>The root of a falling function of a ratio, sought on the log scale. It is 0 or ∞ if there is none.</summary>
    public static double OfRatio(Func<double, double> function, double guess, double firstStep)
    {
        double start = guess is > 0 and < double.PositiveInfinity ? Math.Clamp(Math.Log(guess), -LogEdge, LogEdge) : 0;
        double root = OfFalling(log => function(Math.Exp(log)), start, firstStep, -LogEdge, LogEdge);
        return Math.Exp(Math.Abs(root) < LogEdge ? root : root * double.PositiveInfinity);
    }

    /// <summary>
    /// The root of a falling function that is met first from a start, in steps that double. If there is none, the edge of
    /// the range at which the search ended.
    /// </summary>
    public static double OfFalling(Func<double, double> function, double start, double firstStep, double least, double most)
    {
        var inner = new Sample(start, function(start));
        if (inner.Y == 0)
        {
            return start;
        }

        double edge = inner.Y > 0 ? most : least;
        for (double step = Math.CopySign(firstStep, inner.Y); inner.X != edge; step *= 2)
        {
            double x = Math.Clamp(start + step, least, most);
            var outer = new Sample(x, function(x));
            if (Math.Sign(outer.Y) != Math.Sign(inner.Y))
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
