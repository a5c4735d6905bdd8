namespace EpiReports.Statistics;

/// <summary>The ratio of two rates. Given all cases, the exposed ones are binomial, which yields most of its limits.</summary>
public readonly struct CrudeRateRatio
{
    private readonly MantelHaenszelRateRatio single;
    private readonly Quotient ratio;
    private readonly TwoByTwo x;

    internal CrudeRateRatio(PersonTimeTable table)
    {
        single = MantelHaenszel.RateRatio(table);
        ratio = MantelHaenszelSums.OfRates(table).Ratio;
        x = table.Strata[0];
    }

    /// <summary>The ratio, or null if there are no cases or a level has no person-years.</summary>
    public double? Value => ratio.ValueOrNull;

    /// <summary>Exact conditional limits (Sato 1990, eq. 6), which never cover less than stated. Recommended.</summary>
    public Estimate Exact(ConfidenceLevel level) => Conditional(BinomialLimits.Exact, level);

    /// <summary>Mid-p conditional limits: narrower than the exact ones, and right on average.</summary>
    public Estimate MidP(ConfidenceLevel level) => Conditional(BinomialLimits.MidP, level);

    /// <summary>Paulson's approximation to the exact limits (Sato 1990, eq. 7).</summary>
    public Estimate Paulson(ConfidenceLevel level) => Conditional(BinomialLimits.Paulson, level);

    /// <summary>Score limits (Sato 1990, eq. 5).</summary>
    public Estimate Score(ConfidenceLevel level) => Conditional(BinomialLimits.Score, level);

    /// <summary>Log limits with the variance 1/a + 1/c (Walker).</summary>
    public Estimate Wald(ConfidenceLevel level) => single.GreenlandRobins(level);

    /// <summary>Miettinen's test-based limits (1976, eq. 22), which are too narrow far from 1.</summary>
    public Estimate TestBased(ConfidenceLevel level) => single.TestBased(level);

    private Estimate Conditional(BinomialLimits.LowerOdds method, ConfidenceLevel level) => ratio.IsMissing
        ? Estimate.Undefined(ratio.Missing)
        : ratio.With(BinomialLimits.Odds(method, x.A, x.C, level).Times(x.N0 / x.N1));
}
