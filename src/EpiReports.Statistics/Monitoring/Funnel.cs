namespace EpiReports.Statistics;

/// <summary>What a funnel plot of observed over expected cases needs.</summary>
public static class Funnel
{
    /// <summary>
    /// The control limits of the ratio at a number of expected cases. They run smoothly through the whole counts, and a group
    /// lies outside them exactly when its exact interval excludes 1. The lower one is 0 where no count is surprisingly low.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The expected cases are not positive.</exception>
    public static Interval Limits(double expected, ConfidenceLevel level)
    {
        Require.Positive(expected);
        double step = Math.Sqrt(expected) + 1;
        double most = CountWhose(count => GammaDistribution.LowerQuantile(count, level));
        double fewest = CountWhose(count => GammaDistribution.UpperQuantile(count + 1, level));
        return new Interval(fewest / expected, most / expected);

        double CountWhose(Func<double, double> limit) =>
            RootFinder.OfFalling(count => expected - limit(count), expected, step, least: 0, most: double.MaxValue);
    }

    /// <summary>
    /// Pearson's test that groups differ no more than Poisson counts with one common ratio would. The statistic over its degrees
    /// of freedom is the dispersion. Groups with no expected cases are left out.
    /// </summary>
    /// <exception cref="ArgumentException">The lists differ in length, or hold a negative number.</exception>
    public static ChiSquareTest Overdispersion(ReadOnlySpan<double> observed, ReadOnlySpan<double> expected)
    {
        Require.SameLength(observed.Length, expected.Length);
        var groups = new List<(double Observed, double Expected)>();
        for (int i = 0; i < observed.Length; i++)
        {
            Require.Count(observed[i], nameof(observed));
            Require.NotNegative(expected[i], nameof(expected));
            if (expected[i] > 0)
            {
                groups.Add((observed[i], expected[i]));
            }
        }

        if (groups.Count < 2)
        {
            return ChiSquareTest.Undefined(UndefinedReason.TooFewStrata);
        }

        double ratio = groups.Sum(group => group.Observed) / groups.Sum(group => group.Expected);
        if (ratio == 0)
        {
            return ChiSquareTest.Undefined(UndefinedReason.NoCases);
        }

        double pearson = groups.Sum(group => Math.Pow(group.Observed - (ratio * group.Expected), 2) / (ratio * group.Expected));
        return new ChiSquareTest(pearson, groups.Count - 1);
    }
}
