namespace EpiReports.Statistics;

/// <summary>The rate that a population would have with the age structure of a standard.</summary>
public readonly struct StandardizedRate
{
    internal StandardizedRate(WeightedRate sum) => Sum = sum;

    /// <summary>The rate per person-year, or null if a stratum of positive weight has no person-years.</summary>
    public double? Value => Sum.IsMissing ? null : Sum.Value;

    internal WeightedRate Sum { get; }

    /// <summary>Fay and Feuer's (1997) gamma limits, which hold their coverage with few cases. Recommended.</summary>
    public Estimate Gamma(ConfidenceLevel level) => Sum.Gamma(level);

    /// <summary>Tiwari, Clegg and Zou's (2006) gamma limits, whose upper one is less cautious.</summary>
    public Estimate Tiwari(ConfidenceLevel level) => Sum.Gamma(Sum.TiwariValue, Sum.TiwariVariance, level);

    /// <summary>
    /// Dobson et al.'s (1991) limits, which rescale the exact ones of the total count. Undefined without cases.
    /// </summary>
    public Estimate Dobson(ConfidenceLevel level)
    {
        WeightedRate sum = Sum;
        if (sum.IsMissing)
        {
            return Estimate.Undefined(sum.Missing);
        }

        if (sum.Cases == 0)
        {
            return new Estimate(0, Interval.Undefined(UndefinedReason.NoCases));
        }

        double scale = Math.Sqrt(sum.Variance / sum.Cases);
        Interval limits = PoissonLimits.Exact(sum.Cases, level);
        return new Estimate(sum.Value, limits.Transform(count => Math.Max(0, sum.Value + (scale * (count - sum.Cases)))));
    }

    /// <summary>The rate ± z standard errors.</summary>
    public Estimate Wald(ConfidenceLevel level) =>
        Sum.IsMissing ? Estimate.Undefined(Sum.Missing) : WaldLimits.Plain(Sum.Value, Sum.Variance, level);
}
