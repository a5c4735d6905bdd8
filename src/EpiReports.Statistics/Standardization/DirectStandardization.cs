namespace EpiReports.Statistics;

/// <summary>Weighted sums of stratum rates. The lists of a call hold the same strata in the same order.</summary>
public static class DirectStandardization
{
    /// <summary>The directly standardized rate. The weights are rescaled to sum to 1.</summary>
    /// <exception cref="ArgumentException">
    /// The lists differ in length, or hold a negative number or cases without time.
    /// </exception>
    public static StandardizedRate Rate(
        ReadOnlySpan<double> cases, ReadOnlySpan<double> personYears, ReadOnlySpan<double> weights)
    {
        double total = 0;
        foreach (double weight in weights)
        {
            total += weight;
        }

        return new StandardizedRate(WeightedRate.Sum(cases, personYears, weights, 1 / total));
    }

    /// <summary>The standardized rate ratio (SRR) of two separate populations.</summary>
    public static StandardizedRateRatio Ratio(StandardizedRate index, StandardizedRate reference) =>
        new(index.Sum, reference.Sum);

    /// <summary>The levels of a person-time cohort, standardized to weights taken from the table itself (Walker).</summary>
    public static StandardizedLevels Rates(PersonTimeTable table, StandardWeights weights) => new(table, weights);

    /// <summary>The levels of a closed cohort, standardized to weights taken from the table itself (Walker).</summary>
    public static StandardizedLevels Risks(CohortTable table, StandardWeights weights) => new(table, weights);

    /// <summary>The sum of the age-specific rates, each times its band's width in years.</summary>
    /// <exception cref="ArgumentException">
    /// The lists differ in length, or hold a negative number or cases without time.
    /// </exception>
    public static CumulativeIncidence CumulativeRate(
        ReadOnlySpan<double> cases, ReadOnlySpan<double> personYears, ReadOnlySpan<double> widths) =>
        new(WeightedRate.Sum(cases, personYears, widths, 1), asRisk: false);

    /// <summary>The risk of becoming a case over the age bands, if nobody died of anything else.</summary>
    /// <exception cref="ArgumentException">
    /// The lists differ in length, or hold a negative number or cases without time.
    /// </exception>
    public static CumulativeIncidence CumulativeRisk(
        ReadOnlySpan<double> cases, ReadOnlySpan<double> personYears, ReadOnlySpan<double> widths) =>
        new(WeightedRate.Sum(cases, personYears, widths, 1), asRisk: true);
}
