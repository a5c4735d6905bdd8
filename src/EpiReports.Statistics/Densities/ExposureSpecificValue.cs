namespace EpiReports.Statistics;

/// <summary>
/// A density, cumulative rate or risk of one exposure level. Its limits add the error of the overall value to a test-based
/// error of the level's distance from it, and are fragile when the level has few controls.
/// </summary>
public readonly struct ExposureSpecificValue
{
    private readonly double overall;
    private readonly double overallLogVariance;
    private readonly ChiSquareTest againstTheRest;
    private readonly double most;

    internal ExposureSpecificValue(
        double? value, double overall, double overallLogVariance, ChiSquareTest againstTheRest, double most)
    {
        Value = value;
        this.overall = overall;
        this.overallLogVariance = overallLogVariance;
        this.againstTheRest = againstTheRest;
        this.most = most;
    }

    /// <summary>The point estimate, or null if the level has no controls, or the study no cases, in a stratum.</summary>
    public double? Value { get; }

    /// <summary>Limits on the log scale (Miettinen 1976, eqs. 27, 28 and 32).</summary>
    public Estimate TestBased(ConfidenceLevel level) => OnScale(Math.Log, Math.Exp, overallLogVariance, level);

    /// <summary>Limits on the square-root scale (Miettinen 1976, eq. A.8).</summary>
    public Estimate TestBasedSquareRoot(ConfidenceLevel level) =>
        OnScale(Math.Sqrt, root => root > 0 ? root * root : 0, overallLogVariance * overall / 4, level);

    /// <summary>Miettinen 1976, eq. A.7, corrected.</summary>
    private Estimate OnScale(Func<double, double> scale, Func<double, double> back, double overallVariance, ConfidenceLevel level)
    {
        if (Value is not double value)
        {
            return Estimate.Undefined(UndefinedReason.ZeroCell);
        }

        if (value == 0 || overall == 0)
        {
            return new Estimate(value, Interval.Undefined(UndefinedReason.ZeroCell));
        }

        if (againstTheRest.Statistic is not (> TestBasedLimits.Negligible and double chiSquare))
        {
            return new Estimate(value, Interval.Undefined(TestBasedLimits.Obstacle(againstTheRest)));
        }

        double distance = scale(value) - scale(overall);
        Interval limits = WaldLimits.Plain(scale(value), overallVariance + (distance * distance / chiSquare), level).Interval;
        return new Estimate(value, limits.Transform(back).Clip(0, most));
    }
}
