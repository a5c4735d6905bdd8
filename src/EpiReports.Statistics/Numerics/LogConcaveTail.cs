namespace EpiReports.Statistics;

/// <summary>
/// Halley's method for a quantile. The logarithm of a gamma variable and the logit of a beta variable have log-concave
/// densities, so the logarithm of either tail is concave and the steps close in from any start.
/// </summary>
internal static class LogConcaveTail
{
    public const int MostSteps = 200;

    /// <summary>Convergence is cubic: a step taken from within this miss lands on the quantile to the last digits.</summary>
    public const double LastMiss = 1e-5;

    /// <param name="miss">ln(tail / wanted tail).</param>
    /// <param name="slope">The derivative of ln(tail).</param>
    /// <param name="densitySlope">The derivative of ln(density).</param>
    public static double Step(double miss, double slope, double densitySlope)
    {
        double newton = -miss / slope;
        double correction = 1 + (newton * (densitySlope - slope) / 2);
        return correction is > 0.5 and < 2 ? newton / correction : newton;
    }
}
