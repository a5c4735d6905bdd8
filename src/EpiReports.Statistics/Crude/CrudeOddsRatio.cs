namespace EpiReports.Statistics;

/// <summary>The odds ratio ad/bc of one table.</summary>
public readonly struct CrudeOddsRatio
{
    private readonly BinomialTable table;

    internal CrudeOddsRatio(BinomialTable table) => this.table = table;

    /// <summary>The ratio, or null if a row or a column of the table is empty.</summary>
    public double? Value => MantelHaenszel.OddsRatio(table).Value;

    /// <summary>Score limits (Miettinen and Nurminen 1985, eq. 13): Cornfield's with an unbiased variance. Recommended.</summary>
    public Estimate Score(ConfidenceLevel level) => With(x => OddsRatioLimits.Score(x, level));

    /// <summary>Cornfield's limits (Sato 1990, eq. 1).</summary>
    public Estimate Cornfield(ConfidenceLevel level) => With(x => OddsRatioLimits.Cornfield(x, level, correction: 0));

    /// <summary>Cornfield's limits with a correction for continuity.</summary>
    public Estimate CornfieldCorrected(ConfidenceLevel level) => With(x => OddsRatioLimits.Cornfield(x, level, correction: 0.5));

    /// <summary>McCullagh's limits (Sato 1990, eqs. 2 to 4).</summary>
    public Estimate McCullagh(ConfidenceLevel level) => With(x => OddsRatioLimits.McCullagh(x, level, correction: 0));

    /// <summary>McCullagh's limits with a correction for continuity.</summary>
    public Estimate McCullaghCorrected(ConfidenceLevel level) => With(x => OddsRatioLimits.McCullagh(x, level, correction: 0.5));

    /// <summary>Exact conditional limits, from the noncentral hypergeometric distribution.</summary>
    public Estimate Exact(ConfidenceLevel level) => With(x => OddsRatioLimits.Conditional(x, level, ownShare: 1));

    /// <summary>Mid-p conditional limits: narrower than the exact ones, and right on average.</summary>
    public Estimate MidP(ConfidenceLevel level) => With(x => OddsRatioLimits.Conditional(x, level, ownShare: 0.5));

    /// <summary>Likelihood-ratio limits (Miettinen and Nurminen 1985, eq. 38).</summary>
    public Estimate LikelihoodRatio(ConfidenceLevel level) => MiettinenNurminen.OddsRatio(table).LikelihoodRatio(level);

    /// <summary>Woolf's log limits, with the variance 1/a + 1/b + 1/c + 1/d (Walker).</summary>
    public Estimate Wald(ConfidenceLevel level) => MantelHaenszel.OddsRatio(table).RobinsBreslowGreenland(level);

    /// <summary>Miettinen's test-based limits (1976, eq. 22), which are too narrow far from 1.</summary>
    public Estimate TestBased(ConfidenceLevel level) => MantelHaenszel.OddsRatio(table).TestBased(level);

    private Estimate With(Func<TwoByTwo, double> lowerLimit)
    {
        double Lower(TwoByTwo x) => x.A * x.D == 0 ? 0 : lowerLimit(x);

        Quotient ratio = MantelHaenszelSums.OfOdds(table).Ratio;
        return ratio.IsMissing
            ? Estimate.Undefined(ratio.Missing)
            : ratio.With(new Interval(Lower(table.Strata[0]), 1 / Lower(table.Strata[0].Swapped)));
    }
}
