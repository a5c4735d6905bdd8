namespace EpiReports.Statistics;

/// <summary>Limits from the normal approximation with an estimated variance. They are never clipped.</summary>
internal static class WaldLimits
{
    public static Estimate Plain(double value, double variance, ConfidenceLevel level)
    {
        double margin = level.Z * Math.Sqrt(variance);
        return new Estimate(value, new Interval(value - margin, value + margin));
    }

    /// <summary>value·exp(±z√V), where V is the variance of the logarithm. Undefined for a value of 0 or ∞.</summary>
    public static Estimate Log(double value, double logVariance, ConfidenceLevel level)
    {
        if (value == 0 || double.IsInfinity(value))
        {
            return new Estimate(value, Interval.Undefined(UndefinedReason.ZeroCell));
        }

        double factor = Math.Exp(level.Z * Math.Sqrt(logVariance));
        return new Estimate(value, new Interval(value / factor, value * factor));
    }

    public static Estimate Log(Quotient ratio, double logVariance, ConfidenceLevel level) =>
        ratio.IsDefined ? Log(ratio.Value, logVariance, level) : Estimate.Undefined(ratio.Reason);
}
