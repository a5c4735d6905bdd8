namespace EpiReports.Statistics;

/// <summary>The parameter θ that compares the exposed with the reference.</summary>
internal enum Contrast
{
    RateDifference,
    RateRatio,
    RiskDifference,
    RiskRatio,
    OddsRatio,
}
