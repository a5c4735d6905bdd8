namespace EpiReports.Statistics;

/// <summary>
/// Lower limits for the odds of a binomial count against the rest. An upper limit is the reciprocal of the lower one with
/// the two exchanged, so limits near 0 and near 1 are equally precise.
/// </summary>
internal static class BinomialLimits
{
    public delegate double LowerOdds(double count, double rest, ConfidenceLevel level);

    public static Interval Odds(LowerOdds method, double count, double rest, ConfidenceLevel level) =>
        new(count == 0 ? 0 : method(count, rest, level), rest == 0 ? double.PositiveInfinity : 1 / method(rest, count, level));

    /// <summary>Clopper and Pearson 1934; Sato 1990, eq. 6.</summary>
    public static double Exact(double count, double rest, ConfidenceLevel level) =>
        BetaDistribution.LowerOdds(count, rest + 1, level);

    /// <summary>The mid-p tail is the mean of the exact tails of the count and of the next one.</summary>
    public static double MidP(double count, double rest, ConfidenceLevel level)
    {
        double Tails(double odds) =>
            BetaDistribution.LowerTail(count, rest + 1, odds) + BetaDistribution.LowerTail(count + 1, rest, odds);

        double step = (1 / count) + (1 / (rest + 1));
        return RootFinder.OfRatio(odds => (2 * level.Tail) - Tails(odds), Exact(count, rest, level), step);
    }

    /// <summary>Sato 1990, eq. 6 with eq. 7.</summary>
    public static double Paulson(double count, double rest, ConfidenceLevel level) =>
        count / (rest + 1) / BetaDistribution.Paulson(2 * (rest + 1), 2 * count, level.Z);

    /// <summary>Wilson 1927: Miettinen and Nurminen 1985, eqs. 3 and 4; Sato 1990, eq. 5.</summary>
    public static double Score(double count, double rest, ConfidenceLevel level) =>
        MantelHaenszelSums.SmallerRoot(count, rest, level.Z * level.Z * (count + rest));

    /// <summary>Miettinen and Nurminen 1985, eq. 5.</summary>
    public static double LikelihoodRatio(double count, double rest, ConfidenceLevel level)
    {
        double SignedRoot(double odds) =>
            Math.CopySign(Math.Sqrt(DevianceAt(count, rest, odds / (1 + odds), 1 / (1 + odds))), count - (odds * rest));

        double step = Math.Sqrt((1 / count) + (1 / (rest + 1)));
        return RootFinder.OfRatio(odds => SignedRoot(odds) - level.Z, Score(count, rest, level), step);
    }

    /// <summary>The likelihood-ratio chi-square at a risk, which comes with its complement to keep the digits of both.</summary>
    public static double DevianceAt(double count, double rest, double risk, double complement) =>
        2 * (Deviance.Half(count, (count + rest) * risk) + Deviance.Half(rest, (count + rest) * complement));
}
