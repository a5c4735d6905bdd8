namespace EpiReports.Statistics;

/// <summary>The Mantel-Haenszel estimate of a risk difference that is common to all strata.</summary>
public readonly struct MantelHaenszelRiskDifference
{
    private readonly CohortTable table;
    private readonly DifferenceSums sums;

    internal MantelHaenszelRiskDifference(CohortTable table)
    {
        this.table = table;
        sums = DifferenceSums.Of(table);
    }

    /// <summary>The difference, or null if no stratum holds both levels.</summary>
    public double? Value => sums.Value;

    /// <summary>Fieller-like limits, as Sato's for the rate difference but with binomial variances. Recommended.</summary>
    public Estimate Fieller(ConfidenceLevel level) =>
        sums.Fieller(level, corrected: false).Transform(difference => Math.Clamp(difference, -1, 1));

    /// <summary>Normal limits with Greenland and Robins's (1985) variance.</summary>
    public Estimate GreenlandRobins(ConfidenceLevel level) => sums.GreenlandRobins(level);

    /// <summary>Miettinen's test-based limits (1976, eq. 24), which are too narrow far from 0.</summary>
    public Estimate TestBased(ConfidenceLevel level) => sums.TestBased(table, level);
}
