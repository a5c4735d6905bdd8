namespace EpiReports.Statistics;

/// <summary>
/// The sums of a Mantel-Haenszel ratio R/S. The variance of R − θS is estimated by θW (Sato 1990, eqs. 13 and 18).
/// </summary>
internal readonly record struct MantelHaenszelSums(Quotient Ratio, double W)
{
    public double R => Ratio.Numerator;

    public double S => Ratio.Denominator;

    /// <summary>The sums of the rate ratio or, among persons, the risk ratio.</summary>
    public static MantelHaenszelSums OfRates(StratifiedTable table)
    {
        double r = 0, s = 0, w = 0;
        bool persons = table.CountsPersons;
        UndefinedReason missing = UndefinedReason.NoSharedStrata;
        foreach (TwoByTwo x in table.Strata)
        {
            if (x.HasBoth)
            {
                double share = 1 / x.N;
                r += x.A * x.N0 * share;
                s += x.C * x.N1 * share;

                // Among persons this is n1·n0·t − a·c·N, arranged so that nothing cancels.
                w += (persons ? (x.A * x.D * x.N1) + (x.B * x.C * x.N0) : x.N1 * x.N0 * x.T) * share * share;
                missing = UndefinedReason.None;
            }
        }

        return new MantelHaenszelSums(new Quotient(r, s, missing), w);
    }

    public static MantelHaenszelSums OfOdds(StratifiedTable table)
    {
        double r = 0, s = 0, w = 0;
        UndefinedReason missing = UndefinedReason.NoSharedStrata;
        foreach (TwoByTwo x in table.Strata)
        {
            if (x.HasBoth)
            {
                double concordant = x.A * x.D / x.N;
                double discordant = x.B * x.C / x.N;
                r += concordant;
                s += discordant;
                w += (((x.B + x.C + 1) * concordant) + ((x.A + x.D + 1) * discordant)) / x.N;
                missing = UndefinedReason.None;
            }
        }

        return new MantelHaenszelSums(new Quotient(r, s, missing), w);
    }

    /// <summary>Sato 1990, eqs. 16 and 17.</summary>
    public Estimate GreenlandRobins(ConfidenceLevel level) => WaldLimits.Log(Ratio, W / (R * S), level);

    /// <summary>Sato 1990, eqs. 14 and 18. His correction (1 + θ)/4 moves a quarter from one sum to the other.</summary>
    public Estimate Fieller(ConfidenceLevel level, bool corrected)
    {
        if (Ratio.IsMissing || (W == 0 && Ratio.IsDefined))
        {
            return Ratio.WithoutLimits(UndefinedReason.NoVariation);
        }

        double k = corrected ? 0.25 : 0;
        double spread = level.Z * level.Z * W;
        return Ratio.With(new Interval(SmallerRoot(R - k, S + k, spread), 1 / SmallerRoot(S - k, R + k, spread)));
    }

    /// <summary>The smaller θ with (p − θq)² = θ·spread, in the form that also holds for q = 0.</summary>
    public static double SmallerRoot(double p, double q, double spread) =>
        p <= 0 ? 0 : 2 * p * p / ((2 * p * q) + spread + Math.Sqrt(spread * ((4 * p * q) + spread)));
}
