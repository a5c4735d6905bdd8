namespace EpiReports.Statistics;

/// <summary>Limits for the mean of a Poisson count.</summary>
internal static class PoissonLimits
{
    private const int CachedCounts = 512;

    private static Cache? cache;

    /// <summary>Garwood 1936. A registry asks for the same small counts over and over, so those are kept.</summary>
    public static Interval Exact(double count, ConfidenceLevel level)
    {
        if (count >= CachedCounts)
        {
            return Garwood(count, level);
        }

        // Threads may race to fill a slot or replace the cache, but they store whole objects with equal values.
        Cache? known = cache;
        if (known is null || known.Confidence != level.Value)
        {
            cache = known = new Cache(level.Value);
        }

        return (known.Limits[(int)count] ??= new CachedLimits(Garwood(count, level))).Interval;
    }

    /// <summary>
    /// Each mid-p tail is the mean of the exact tails of two neighbouring counts, whose limits bracket its own.
    /// </summary>
    public static Interval MidP(double count, ConfidenceLevel level)
    {
        double LowerMiss(double mean) =>
            GammaDistribution.LowerTail(count, mean) + GammaDistribution.LowerTail(count + 1, mean) - (2 * level.Tail);

        double UpperMiss(double mean) =>
            GammaDistribution.UpperTail(count, mean) + GammaDistribution.UpperTail(count + 1, mean) - (2 * level.Tail);

        double Solve(Func<double, double> miss, Func<double, ConfidenceLevel, double> quantile) =>
            RootFinder.Between(miss, quantile(count, level), quantile(count + 1, level));

        double lower = count == 0 ? 0 : Solve(LowerMiss, GammaDistribution.LowerQuantile);
        return new Interval(lower, Solve(UpperMiss, GammaDistribution.UpperQuantile));
    }

    /// <summary>Byar's approximation to the exact limits.</summary>
    public static Interval Byar(double count, ConfidenceLevel level)
    {
        double lower = count == 0 ? 0 : Math.Max(0, GammaDistribution.WilsonHilferty(count, -level.Z));
        return new Interval(lower, GammaDistribution.WilsonHilferty(count + 1, level.Z));
    }

    public static Interval Wald(double count, ConfidenceLevel level) => WaldLimits.Plain(count, count, level).Interval;

    private static Interval Garwood(double count, ConfidenceLevel level) =>
        new(GammaDistribution.LowerQuantile(count, level), GammaDistribution.UpperQuantile(count + 1, level));

    private sealed record CachedLimits(Interval Interval);

    private sealed record Cache(double Confidence)
    {
        public CachedLimits?[] Limits { get; } = new CachedLimits?[CachedCounts];
    }
}
