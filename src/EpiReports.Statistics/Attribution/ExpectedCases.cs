namespace EpiReports.Statistics;

/// <summary>
/// The exposed cases, those expected at the reference's rates, and their moments (Sobel 1976, Lemma 3, in counts) before any
/// sample size is fixed.
/// </summary>
/// <param name="Observed">O = Σa.</param>
/// <param name="Expected">E = Σn1·r0.</param>
/// <param name="Variance">The variance of E.</param>
/// <param name="WithObserved">The covariance of E with O, which arises where the number of exposed persons is random.</param>
/// <param name="WithReferenceCases">The covariance of E with the reference's cases.</param>
/// <param name="Missing">Why E cannot be formed, if so.</param>
internal readonly record struct ExpectedCases(
    double Observed, double Expected, double Variance, double WithObserved, double WithReferenceCases, UndefinedReason Missing)
{
    public Quotient Ratio => new(Observed, Expected, Missing);

    public RatioMoments Moments => new(Observed, Expected, Observed, Variance, WithObserved);

    /// <summary>Sums over the strata. Swapped, the reference is observed and the exposed give the rates.</summary>
    public static ExpectedCases Of(StratifiedTable table, bool swapped = false)
    {
        double observed = 0, expected = 0, variance = 0, withObserved = 0, withReference = 0;
        bool persons = table.CountsPersons;
        UndefinedReason missing = UndefinedReason.NoPopulation;
        foreach (TwoByTwo stratum in table.Strata)
        {
            TwoByTwo x = swapped ? stratum.Swapped : stratum;
            if (x.N1 == 0)
            {
                continue;
            }

            if (x.N0 == 0)
            {
                return new ExpectedCases { Missing = UndefinedReason.MissingRate };
            }

            double rate = x.R0;
            double spread = x.N1 * table.UnitVariance(rate);
            observed += x.A;
            expected += x.N1 * rate;
            variance += (x.N1 * spread / x.N0) + (persons ? x.N1 * rate * rate : 0);
            withObserved += persons ? x.A * rate : 0;
            withReference += spread;
            missing = UndefinedReason.None;
        }

        return new ExpectedCases(observed, expected, variance, withObserved, withReference, missing);
    }
}
