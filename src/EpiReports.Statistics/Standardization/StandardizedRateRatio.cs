namespace EpiReports.Statistics;

/// <summary>The ratio of two independent rates that were standardized to the same population.</summary>
public readonly struct StandardizedRateRatio
{
    private readonly WeightedRate index;
    private readonly WeightedRate reference;

    internal StandardizedRateRatio(WeightedRate index, WeightedRate reference)
    {
        this.index = index;
        this.reference = reference;
    }

    /// <summary>The ratio, or null if a rate is undefined or both are zero.</summary>
    public double? Value => Ratio.ValueOrNull;

    private Quotient Ratio => new(index.Value, reference.Value, index.IsMissing ? index.Missing : reference.Missing);

    /// <summary>Tiwari, Clegg and Zou's (2006) F limits, which exist even without cases. Recommended.</summary>
    public Estimate Tiwari(ConfidenceLevel level) => Ratio.IsMissing
        ? Estimate.Undefined(Ratio.Missing)
        : Ratio.With(new Interval(LowerLimit(index, reference, level), 1 / LowerLimit(reference, index, level)));

    /// <summary>Normal limits for the logarithm.</summary>
    public Estimate Wald(ConfidenceLevel level)
    {
        double variance = (index.Variance / (index.Value * index.Value))
            + (reference.Variance / (reference.Value * reference.Value));
        return WaldLimits.Log(Ratio, variance, level);
    }

    private static double LowerLimit(WeightedRate top, WeightedRate bottom, ConfidenceLevel level)
    {
        if (top.Value == 0)
        {
            return 0;
        }

        // An F quantile on 2a and 2b degrees of freedom is b/a times the odds of a beta quantile.
        double a = top.Value * top.Value / top.Variance;
        double b = bottom.TiwariValue * bottom.TiwariValue / bottom.TiwariVariance;
        return top.Value / bottom.TiwariValue * (b / a) * BetaDistribution.LowerOdds(a, b, level);
    }
}
