namespace EpiReports.Statistics;

/// <summary>A cumulative rate H = Σ width × rate, or the cumulative risk 1 − e^−H (Miettinen 1976, eqs. 13 and 15).</summary>
public readonly struct CumulativeIncidence
{
    private readonly WeightedRate hazard;
    private readonly bool asRisk;

    internal CumulativeIncidence(WeightedRate hazard, bool asRisk)
    {
        this.hazard = hazard;
        this.asRisk = asRisk;
    }

    /// <summary>The point estimate, or null if an age band has no person-years.</summary>
    public double? Value => hazard.IsMissing ? null : Point;

    private double Point => asRisk ? RiskOf(hazard.Value) : hazard.Value;

    /// <summary>Fay and Feuer's (1997) gamma limits for the cumulative rate, carried over to the risk. Recommended.</summary>
    public Estimate Gamma(ConfidenceLevel level) => asRisk ? hazard.Gamma(level).Transform(RiskOf) : hazard.Gamma(level);

    /// <summary>Normal limits for the logarithm (Miettinen 1976, eqs. 30 and 31). A risk's are at most 1.</summary>
    public Estimate WaldLog(ConfidenceLevel level)
    {
        if (hazard.IsMissing)
        {
            return Estimate.Undefined(hazard.Missing);
        }

        Estimate estimate = WaldLimits.Log(Point, hazard.Variance / (Point * Point), level);
        return asRisk ? new Estimate(Point, estimate.Interval.Clip(0, 1)) : estimate;
    }

    /// <summary>1 − e^−H, written with tanh because .NET's ExpM1 loses the digits of a small H.</summary>
    internal static double RiskOf(double cumulativeRate)
    {
        double tanh = Math.Tanh(cumulativeRate / 2);
        return 2 * tanh / (1 + tanh);
    }
}
