namespace EpiReports.Statistics;

/// <summary>A Poisson count over a denominator that is known without error: a rate, or an SMR against outside rates.</summary>
public readonly struct PoissonRatio
{
    private readonly Quotient ratio;

    internal PoissonRatio(Quotient ratio) => this.ratio = ratio;

    /// <summary>
    /// The point estimate. With a denominator of zero it is null, or infinite if there are cases, and has no limits.
    /// </summary>
    public double? Value => ratio.ValueOrNull;

    /// <summary>Garwood's exact limits, which never cover less than stated. Recommended.</summary>
    public Estimate Exact(ConfidenceLevel level) => Divide(PoissonLimits.Exact(ratio.Numerator, level));

    /// <summary>Mid-p limits: narrower than the exact ones, and right on average.</summary>
    public Estimate MidP(ConfidenceLevel level) => Divide(PoissonLimits.MidP(ratio.Numerator, level));

    /// <summary>Byar's approximation to the exact limits.</summary>
    public Estimate Byar(ConfidenceLevel level) => Divide(PoissonLimits.Byar(ratio.Numerator, level));

    /// <summary>The count ± z times its root (Walker). The lower limit can be negative.</summary>
    public Estimate Wald(ConfidenceLevel level) => Divide(PoissonLimits.Wald(ratio.Numerator, level));

    private Estimate Divide(Interval limits) => ratio.Denominator > 0
        ? ratio.With(limits.Times(1 / ratio.Denominator))
        : ratio.WithoutLimits(UndefinedReason.NoExpectedCases);
}
