namespace EpiReports.Statistics;

/// <summary>
/// Lower limits for the odds ratio of one table with ad &gt; 0. An upper limit is the reciprocal of the lower one with the levels
/// exchanged. The tables with the same margins are (a − s, b + s, c + s, d − s), for a shift s.
/// </summary>
internal static class OddsRatioLimits
{
    /// <summary>Sato 1990, eq. 1.</summary>
    public static double Cornfield(TwoByTwo x, ConfidenceLevel level, double correction) =>
        CrossRatio(x, Shift(x, level.Z, correction), added: 0);

    /// <summary>Miettinen and Nurminen 1985, eq. 13.</summary>
    public static double Score(TwoByTwo x, ConfidenceLevel level) =>
        CrossRatio(x, Shift(x, level.Z * Math.Sqrt(Unbiasing(x)), correction: 0), added: 0);

    /// <summary>Sato 1990, eqs. 2 to 4.</summary>
    public static double McCullagh(TwoByTwo x, ConfidenceLevel level, double correction)
    {
        double shift = Shift(x, level.Z * Math.Sqrt(Unbiasing(x)), correction);
        return CrossRatio(x, shift, added: Unbiasing(x) * Variance(x, shift));
    }

    /// <summary>The odds ratio at which the tables beyond this one, and a share of its own probability, come to α/2.</summary>
    public static double Conditional(TwoByTwo x, ConfidenceLevel level, double ownShare)
    {
        double guess = Cornfield(x, level, correction: ownShare - 0.5);
        double step = 0.25 / Variance(x, shift: 0.5);
        double negligible = level.Tail * 1e-14;
        return RootFinder.OfRatio(ratio => Math.Log(level.Tail / UpperTail(x, ratio, ownShare, negligible)), guess, step);
    }

    private static double Unbiasing(TwoByTwo x) => x.N / (x.N - 1);

    private static double Variance(TwoByTwo x, double shift) =>
        1 / ((1 / (x.A - shift)) + (1 / (x.B + shift)) + (1 / (x.C + shift)) + (1 / (x.D - shift)));

    private static double CrossRatio(TwoByTwo x, double shift, double added) =>
        (((x.A - shift) * (x.D - shift)) + added) / (((x.B + shift) * (x.C + shift)) + added);

    /// <summary>The shift that lies z of its own standard errors from the observed table.</summary>
    private static double Shift(TwoByTwo x, double z, double correction)
    {
        double Deviate(double shift) => shift <= correction ? 0 : (shift - correction) / Math.Sqrt(Variance(x, shift));

        double firstStep = z * Math.Sqrt(Variance(x, shift: 0.5));
        return RootFinder.OfFalling(shift => z - Deviate(shift), correction, firstStep, correction, Math.Min(x.A, x.D));
    }

    /// <summary>
    /// Sums the noncentral hypergeometric distribution outward from its peak, each term relative to the peak's, until the
    /// terms are negligible. So nothing overflows, and the work grows only with the root of the counts.
    /// </summary>
    private static double UpperTail(TwoByTwo x, double oddsRatio, double ownShare, double negligible)
    {
        double peak = Math.Round(RestrictedFit.Of(Contrast.OddsRatio, x, oddsRatio).Residual(x, persons: true));
        double total = 1, tail = ShareInTail(peak, ownShare);
        for (double shift = peak, term = 1; term > negligible; shift++)
        {
            term *= (x.A - shift) * (x.D - shift) / (oddsRatio * (x.B + shift + 1) * (x.C + shift + 1));
            total += term;
            tail += term * ShareInTail(shift + 1, ownShare);
        }

        for (double shift = peak, term = 1; term > negligible; shift--)
        {
            term *= oddsRatio * (x.B + shift) * (x.C + shift) / ((x.A - shift + 1) * (x.D - shift + 1));
            total += term;
            tail += term * ShareInTail(shift - 1, ownShare);
        }

        return tail / total;
    }

    private static double ShareInTail(double shift, double ownShare) => shift switch
    {
        < 0 => 1,
        0 => ownShare,
        _ => 0,
    };
}
