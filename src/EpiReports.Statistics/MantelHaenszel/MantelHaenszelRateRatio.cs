namespace EpiReports.Statistics;

/// <summary>The Mantel-Haenszel estimate of a rate ratio that is common to all strata.</summary>
public readonly struct MantelHaenszelRateRatio
{
    private readonly PersonTimeTable table;
    private readonly MantelHaenszelSums sums;

    internal MantelHaenszelRateRatio(PersonTimeTable table)
    {
        this.table = table;
        sums = MantelHaenszelSums.OfRates(table);
    }

    /// <summary>The ratio, or null if no stratum that holds both levels has a case.</summary>
    public double? Value => sums.Ratio.ValueOrNull;

    /// <summary>Sato's Fieller-like limits (1990, eq. 18), which agree with the Mantel-Haenszel test. Recommended.</summary>
    public Estimate Fieller(ConfidenceLevel level) => sums.Fieller(level, corrected: false);

    /// <summary>The Fieller-like limits with a correction for continuity.</summary>
    public Estimate FiellerCorrected(ConfidenceLevel level) => sums.Fieller(level, corrected: true);

    /// <summary>Log limits with Greenland and Robins's variance (Sato 1990, eq. 16).</summary>
    public Estimate GreenlandRobins(ConfidenceLevel level) => sums.GreenlandRobins(level);

    /// <summary>Log limits with Breslow's conditional variance (Sato 1990, eq. 15).</summary>
    public Estimate Breslow(ConfidenceLevel level)
    {
        double ratio = sums.Ratio.Value;
        double expected = table.Strata.Where(x => x.HasBoth).Sum(x => x.Weight * x.T / ((x.N1 * ratio) + x.N0));
        return WaldLimits.Log(sums.Ratio, sums.W / (ratio * expected * expected), level);
    }

    /// <summary>Miettinen's test-based limits (1976, eq. 22), which are too narrow far from 1.</summary>
    public Estimate TestBased(ConfidenceLevel level) => TestBasedLimits.Ratio(sums.Ratio, MantelHaenszel.Test(table), level);
}
