namespace EpiReports.Statistics;

/// <summary>
/// Summaries over strata that stay valid however thin the strata are, matched sets included. A stratum that lacks one of the
/// two levels is skipped.
/// </summary>
public static class MantelHaenszel
{
    /// <summary>The common rate ratio.</summary>
    public static MantelHaenszelRateRatio RateRatio(PersonTimeTable table) => new(table);

    /// <summary>The common risk ratio.</summary>
    public static MantelHaenszelRiskRatio RiskRatio(CohortTable table) => new(table);

    /// <summary>The common odds ratio.</summary>
    public static MantelHaenszelOddsRatio OddsRatio(BinomialTable table) => new(table);

    /// <summary>The common rate difference, per person-year.</summary>
    public static MantelHaenszelRateDifference RateDifference(PersonTimeTable table) => new(table);

    /// <summary>The common risk difference.</summary>
    public static MantelHaenszelRiskDifference RiskDifference(CohortTable table) => new(table);

    /// <summary>The test of no association in any stratum (Miettinen and Nurminen 1985, eq. 21).</summary>
    public static ChiSquareTest Test(StratifiedTable table) => Test(table.Strata, table.CountsPersons);

    /// <summary>The same test with a correction for continuity.</summary>
    public static ChiSquareTest CorrectedTest(StratifiedTable table) => Test(table.Strata, table.CountsPersons, correction: 0.5);

    internal static ChiSquareTest Test(TwoByTwo[] strata, bool persons, double correction = 0)
    {
        double excess = 0, variance = 0;
        bool anyShared = false, anyCases = false;
        foreach (TwoByTwo x in strata)
        {
            if (x.HasBoth)
            {
                excess += x.Excess;
                variance += NullVariance(x, persons);
                anyShared = true;
                anyCases |= x.T > 0;
            }
        }

        return anyCases
            ? ChiSquareTest.OfScore(Math.Max(Math.Abs(excess) - correction, 0), variance)
            : ChiSquareTest.Undefined(anyShared ? UndefinedReason.NoCases : UndefinedReason.NoSharedStrata);
    }

    /// <summary>The variance of a stratum's exposed cases, given its margins, if there is no effect.</summary>
    internal static double NullVariance(TwoByTwo x, bool persons) =>
        x.Weight * x.T / x.N * (persons ? (x.N - x.T) / (x.N - 1) : 1);
}
