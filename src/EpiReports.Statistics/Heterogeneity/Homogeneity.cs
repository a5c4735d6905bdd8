namespace EpiReports.Statistics;

/// <summary>
/// Tests that all strata share one odds ratio or, with person-time, one rate ratio. They need large strata, and are not valid
/// for matched sets.
/// </summary>
public static class Homogeneity
{
    /// <summary>Breslow and Day's test with Tarone's (1985) correction for the Mantel-Haenszel estimate. Recommended.</summary>
    public static ChiSquareTest Tarone(StratifiedTable table) => Test(table, corrected: true);

    /// <summary>Breslow and Day's (1980) test.</summary>
    public static ChiSquareTest BreslowDay(StratifiedTable table) => Test(table, corrected: false);

    private static ChiSquareTest Test(StratifiedTable table, bool corrected)
    {
        bool persons = table.CountsPersons;
        TwoByTwo[] informative = Array.FindAll(table.Strata, x => x.HasBoth && MantelHaenszel.NullVariance(x, persons) > 0);
        if (informative.Length < 2)
        {
            return ChiSquareTest.Undefined(UndefinedReason.TooFewStrata);
        }

        Quotient common = (persons ? MantelHaenszelSums.OfOdds(table) : MantelHaenszelSums.OfRates(table)).Ratio;
        if (!common.IsInterior)
        {
            return ChiSquareTest.Undefined(UndefinedReason.ZeroCell);
        }

        double statistic = 0, residuals = 0, variances = 0;
        foreach (TwoByTwo x in informative)
        {
            var fit = RestrictedFit.Of(persons ? Contrast.OddsRatio : Contrast.RateRatio, x, common.Value);
            double residual = fit.Residual(x, persons);
            double variance = fit.ConditionalVariance(x);
            statistic += residual * residual / variance;
            residuals += residual;
            variances += variance;
        }

        double correction = corrected ? residuals * residuals / variances : 0;
        return new ChiSquareTest(Math.Max(statistic - correction, 0), informative.Length - 1);
    }
}
