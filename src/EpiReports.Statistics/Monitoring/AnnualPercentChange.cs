namespace EpiReports.Statistics;

/// <summary>The counts of one age band in one year.</summary>
/// <param name="Band">Any number that tells the age bands apart.</param>
/// <param name="Year">The calendar year.</param>
/// <param name="Cases">The cases.</param>
/// <param name="PersonYears">The person-years. A cell with none is left out.</param>
public readonly record struct TrendCell(int Band, int Year, double Cases, double PersonYears);

/// <summary>The steady yearly change of a rate, adjusted for age.</summary>
public static class AnnualPercentChange
{
    /// <summary>
    /// Fits cases ~ band + year + offset(ln person-years) by quasi-Poisson regression, and gives 100·(e^slope − 1) with normal
    /// limits: 2.5 is a rise of 2.5% a year. Undefined if all cases fall in the first year, or all in the last.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">A number is negative, or there are cases without person-years.</exception>
    public static Estimate QuasiPoisson(ReadOnlySpan<TrendCell> cells, ConfidenceLevel level)
    {
        List<TrendBand> allBands = TrendBand.Group(cells);
        List<TrendBand> bands = allBands.FindAll(band => band.Cases > 0);
        if (bands.Count == 0)
        {
            return Estimate.Undefined(allBands.Count == 0 ? UndefinedReason.NoPopulation : UndefinedReason.NoCases);
        }

        if (bands.TrueForAll(band => band.CellCount == 1))
        {
            return Estimate.Undefined(UndefinedReason.TooFewStrata);
        }

        if (bands.TrueForAll(band => band.HasCasesOnlyAtStart) || bands.TrueForAll(band => band.HasCasesOnlyAtEnd))
        {
            return Estimate.Undefined(UndefinedReason.ZeroCell);
        }

        double slope = Slope(bands);
        int residualDf = allBands.Sum(band => band.CellCount - 1) - 1;
        if (residualDf < 1)
        {
            return new Estimate(Percent(slope), Interval.Undefined(UndefinedReason.TooFewStrata));
        }

        double dispersion = bands.Sum(band => band.Pearson(slope)) / residualDf;
        double information = bands.Sum(band => band.Fit(slope).Information);
        return WaldLimits.Plain(slope, dispersion / information, level).Transform(Percent);
    }

    /// <summary>Each band's own level has a closed form, which leaves one falling score to solve.</summary>
    private static double Slope(List<TrendBand> bands) =>
        RootFinder.OfFalling(
            slope => bands.Sum(band => band.Fit(slope).Score), start: 0, firstStep: 0.05, least: -100, most: 100);

    private static double Percent(double slope) => 100 * (Math.Exp(slope) - 1);
}
