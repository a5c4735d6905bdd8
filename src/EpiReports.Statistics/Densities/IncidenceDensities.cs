namespace EpiReports.Statistics;

/// <summary>
/// Absolute rates from a case-control study of incident cases whose source population is known (Miettinen 1976). The overall
/// density of each stratum is shared out by the levels' shares of cases and of controls.
/// </summary>
public sealed class IncidenceDensities
{
    private readonly double[] sourceCases;
    private readonly double[] sourcePersonYears;

    /// <summary>Joins a study to the cases and person-years of its source population, one of each for a stratum.</summary>
    /// <exception cref="ArgumentException">The lists do not match the strata, or person-years are not positive.</exception>
    public IncidenceDensities(CaseControlTable table, ReadOnlySpan<double> sourceCases, ReadOnlySpan<double> sourcePersonYears)
    {
        Require.SameLength(table.StratumCount, sourceCases.Length);
        Require.SameLength(table.StratumCount, sourcePersonYears.Length);
        for (int k = 0; k < table.StratumCount; k++)
        {
            Require.Count(sourceCases[k], nameof(sourceCases));
            Require.Positive(sourcePersonYears[k], nameof(sourcePersonYears));
        }

        Table = table;
        this.sourceCases = sourceCases.ToArray();
        this.sourcePersonYears = sourcePersonYears.ToArray();
    }

    internal CaseControlTable Table { get; }

    /// <summary>The density of a stratum over all levels, with log limits (eq. 29).</summary>
    public Estimate Overall(int stratum, ConfidenceLevel level) =>
        WaldLimits.Log(OverallDensity(stratum), 1 / sourceCases[stratum], level);

    /// <summary>The density of one level in a stratum (eqs. 6, 7, 9 and 10). It needs cases, and controls in the level.</summary>
    public ExposureSpecificValue Of(int exposure, int stratum) => new(
        Density(exposure, stratum),
        OverallDensity(stratum),
        1 / sourceCases[stratum],
        MantelHaenszel.Test([AgainstTheRest(exposure, stratum)], persons: true),
        double.PositiveInfinity);

    /// <summary>The densities summed over strata that are age bands of the given widths in years (eq. 15).</summary>
    /// <exception cref="ArgumentException">There is not one width for each stratum, or one is negative.</exception>
    public CumulativeDensities CumulativeRates(ReadOnlySpan<double> widths) => Cumulate(widths, asRisk: false);

    /// <summary>The risks over strata that are age bands of the given widths in years (eq. 13).</summary>
    /// <exception cref="ArgumentException">There is not one width for each stratum, or one is negative.</exception>
    public CumulativeDensities CumulativeRisks(ReadOnlySpan<double> widths) => Cumulate(widths, asRisk: true);

    internal double? Density(int exposure, int stratum)
    {
        Counts own = Table[exposure, stratum], all = Table.StratumTotal(stratum);
        return own.NonCases > 0 && all.Cases > 0
            ? OverallDensity(stratum) * (own.Cases / all.Cases) / (own.NonCases / all.NonCases)
            : null;
    }

    internal TwoByTwo AgainstTheRest(int exposure, int stratum)
    {
        Counts own = Table[exposure, stratum], all = Table.StratumTotal(stratum);
        return new TwoByTwo(own.Cases, own.Denominator, all.Cases - own.Cases, all.Denominator - own.Denominator);
    }

    private double OverallDensity(int stratum) => sourceCases[stratum] / sourcePersonYears[stratum];

    private CumulativeDensities Cumulate(ReadOnlySpan<double> widths, bool asRisk) =>
        new(this, widths.ToArray(), WeightedRate.Sum(sourceCases, sourcePersonYears, widths, scale: 1), asRisk);
}
