namespace EpiReports.Statistics;

/// <summary>A Poisson count over a denominator that is known without error: a rate, or an SMR against outside rates.</summary>
public readonly struct PoissonRatio
{
    private readonly double count;
    private readonly double denominator;
    private readonly UndefinedReason withoutDenominator;

    internal PoissonRatio(double count, double denominator, UndefinedReason withoutDenominator)
    {
        this.count = count;
        this.denominator = denominator;
        this.withoutDenominator = withoutDenominator;
    }

    /// <summary>The point estimate, or null if the denominator is zero.</summary>
    public double? Value => denominator > 0 ? count / denominator : null;

    /// <summary>Garwood's exact limits, which never cover less than stated. Recommended.</summary>
    public Estimate Exact(ConfidenceLevel level) => Divide(PoissonLimits.Exact(count, level));

    /// <summary>Mid-p limits: narrower than the exact ones, and right on average.</summary>
    public Estimate MidP(ConfidenceLevel level) => Divide(PoissonLimits.MidP(count, level));

    /// <summary>Byar's approximation to the exact limits.</summary>
    public Estimate Byar(ConfidenceLevel level) => Divide(PoissonLimits.Byar(count, level));

    /// <summary>The count ± z times its root (Walker). The lower limit can be negative.</summary>
    public Estimate Wald(ConfidenceLevel level) => Divide(PoissonLimits.Wald(count, level));

    private Estimate Divide(Interval limits) =>
        Value is double value ? new Estimate(value, limits.Times(1 / denominator)) : Estimate.Undefined(withoutDenominator);
}
