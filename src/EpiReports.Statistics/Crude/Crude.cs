namespace EpiReports.Statistics;

/// <summary>
/// Comparisons in a single 2×2 table. A table of several strata is summed over them first, so nothing is adjusted for.
/// The point estimate is the sample value for every method, and nothing is ever added to a zero cell.
/// </summary>
public static class Crude
{
    /// <summary>The exposed rate over the reference's.</summary>
    public static CrudeRateRatio RateRatio(PersonTimeTable table) => new(table.Collapsed());

    /// <summary>The exposed rate less the reference's, per person-year.</summary>
    public static CrudeRateDifference RateDifference(PersonTimeTable table) => new(table.Collapsed());

    /// <summary>The exposed risk over the reference's.</summary>
    public static CrudeRiskRatio RiskRatio(CohortTable table) => new(table.Collapsed());

    /// <summary>The exposed risk less the reference's.</summary>
    public static CrudeRiskDifference RiskDifference(CohortTable table) => new(table.Collapsed());

    /// <summary>The cross-product ratio.</summary>
    public static CrudeOddsRatio OddsRatio(BinomialTable table) => new(table.Collapsed());

    /// <summary>The Mantel-Haenszel test of no association in the summed table.</summary>
    public static ChiSquareTest Test(StratifiedTable table) => MantelHaenszel.Test(table.Collapsed());
}
