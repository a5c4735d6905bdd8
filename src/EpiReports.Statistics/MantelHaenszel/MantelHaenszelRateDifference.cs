namespace EpiReports.Statistics;

/// <summary>The Mantel-Haenszel estimate of a rate difference that is common to all strata.</summary>
public readonly struct MantelHaenszelRateDifference
{
    private readonly PersonTimeTable table;
    private readonly DifferenceSums sums;

    internal MantelHaenszelRateDifference(PersonTimeTable table)
    {
        this.table = table;
        sums = DifferenceSums.Of(table);
    }

    /// <summary>The difference per person-year, or null if no stratum holds both levels.</summary>
    public double? Value => sums.Value;

    /// <summary>Sato's Fieller-like limits (1990, eq. 20), which agree with the Mantel-Haenszel test. Recommended.</summary>
    public Estimate Fieller(ConfidenceLevel level) => sums.Fieller(level, corrected: false);

    /// <summary>The Fieller-like limits with a correction for continuity.</summary>
    public Estimate FiellerCorrected(ConfidenceLevel level) => sums.Fieller(level, corrected: true);

    /// <summary>Normal limits with Greenland and Robins's variance (Sato 1990, eq. 19).</summary>
    public Estimate GreenlandRobins(ConfidenceLevel level) => sums.GreenlandRobins(level);

    /// <summary>Miettinen's test-based limits (1976, eq. 24), which are too narrow far from 0.</summary>
    public Estimate TestBased(ConfidenceLevel level) => sums.TestBased(table, level);
}
