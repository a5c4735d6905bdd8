namespace EpiReports.Statistics;

/// <summary>The Mantel-Haenszel estimate of a risk ratio that is common to all strata.</summary>
public readonly struct MantelHaenszelRiskRatio
{
    private readonly CohortTable table;
    private readonly MantelHaenszelSums sums;

    internal MantelHaenszelRiskRatio(CohortTable table)
    {
        this.table = table;
        sums = MantelHaenszelSums.OfRates(table);
    }

    /// <summary>The ratio, or null if no stratum that holds both levels has a case.</summary>
    public double? Value => sums.Ratio.ValueOrNull;

    /// <summary>Fieller-like limits, as Sato's for the rate ratio but with binomial variances. Recommended.</summary>
    public Estimate Fieller(ConfidenceLevel level) => sums.Fieller(level, corrected: false);

    /// <summary>Log limits with Greenland and Robins's (1985) variance.</summary>
    public Estimate GreenlandRobins(ConfidenceLevel level) => sums.GreenlandRobins(level);

    /// <summary>Miettinen's test-based limits (1976, eq. 22), which are too narrow far from 1.</summary>
    public Estimate TestBased(ConfidenceLevel level) => TestBasedLimits.Ratio(sums.Ratio, MantelHaenszel.Test(table), level);
}
