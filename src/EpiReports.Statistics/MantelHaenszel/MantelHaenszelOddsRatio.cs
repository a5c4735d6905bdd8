namespace EpiReports.Statistics;

/// <summary>The Mantel-Haenszel estimate of an odds ratio that is common to all strata or matched sets.</summary>
public readonly struct MantelHaenszelOddsRatio
{
    private readonly BinomialTable table;
    private readonly MantelHaenszelSums sums;

    internal MantelHaenszelOddsRatio(BinomialTable table)
    {
        this.table = table;
        sums = MantelHaenszelSums.OfOdds(table);
    }

    /// <summary>The ratio, or null if no stratum carries information on it.</summary>
    public double? Value => sums.Ratio.ValueOrNull;

    /// <summary>Sato's Fieller-like limits (1990, eqs. 13 and 14), which exist even with a zero cell. Recommended.</summary>
    public Estimate Fieller(ConfidenceLevel level) => sums.Fieller(level, corrected: false);

    /// <summary>The Fieller-like limits with a correction for continuity.</summary>
    public Estimate FiellerCorrected(ConfidenceLevel level) => sums.Fieller(level, corrected: true);

    /// <summary>Log limits with Robins, Breslow and Greenland's variance (Sato 1990, eqs. 11 and 12).</summary>
    public Estimate RobinsBreslowGreenland(ConfidenceLevel level) => WaldLimits.Log(sums.Ratio, LogVariance(), level);

    /// <summary>Log limits with the invariant form of Flanders's variance, as Sato (1990) prints it.</summary>
    public Estimate Flanders(ConfidenceLevel level)
    {
        double ratio = sums.Ratio.Value;
        double imbalance = 0;
        foreach (TwoByTwo x in table.Strata)
        {
            imbalance += x.HasBoth ? ((x.A * x.D / ratio) - (x.B * x.C)) / (x.N * x.N) : 0;
        }

        double variance = LogVariance() - ((ratio - 1) * imbalance / (2 * sums.R * sums.S));
        return variance < 0 ? sums.Ratio.WithoutLimits(UndefinedReason.NoVariation) : WaldLimits.Log(sums.Ratio, variance, level);
    }

    /// <summary>Miettinen's test-based limits (1976, eq. 22), which are too narrow far from 1.</summary>
    public Estimate TestBased(ConfidenceLevel level) => TestBasedLimits.Ratio(sums.Ratio, MantelHaenszel.Test(table), level);

    /// <summary>The test of no association that the Fieller-like limits invert (Sato 1990, eq. 14 at 1).</summary>
    public ChiSquareTest FiellerTest() =>
        sums.Ratio.IsMissing ? ChiSquareTest.Undefined(sums.Ratio.Missing) : ChiSquareTest.OfScore(sums.R - sums.S, sums.W);

    /// <summary>Sato 1990, eq. 11, as the product (P/R + Q/S)(Rk/R + Sk/S) that its three terms make.</summary>
    private double LogVariance()
    {
        double overR = 1 / sums.R, overS = 1 / sums.S, sum = 0;
        foreach (TwoByTwo x in table.Strata)
        {
            if (x.HasBoth)
            {
                double shares = ((x.A + x.D) * overR) + ((x.B + x.C) * overS);
                double products = (x.A * x.D * overR) + (x.B * x.C * overS);
                sum += shares * products / (x.N * x.N);
            }
        }

        return sum / 2;
    }
}
