namespace EpiReports.Statistics;

/// <summary>The share of all cases in a closed cohort that would not have occurred at the reference's risks.</summary>
public readonly struct CohortEtiologicFraction
{
    private readonly CohortTable table;
    private readonly ExcessCases excess;

    internal CohortEtiologicFraction(CohortTable table)
    {
        this.table = table;
        excess = new ExcessCases(table);
    }

    /// <summary>
    /// The fraction, negative for a protective exposure. Null without cases, or if a reference risk is missing.
    /// </summary>
    public double? Value => excess.Fraction.ValueOrNull;

    /// <summary>Sobel's Fieller limits (1976, Theorem 1), for one sample from the population. Recommended.</summary>
    public Estimate Fieller(ConfidenceLevel level)
    {
        RatioMoments moments = excess.Moments;
        return excess.Fieller(moments.GivenSample(moments.X, moments.Y, table.Total.Denominator), level);
    }

    /// <summary>
    /// Fieller limits for a study that fixed the size of each exposure group (Sobel 1976, section V). The fraction means
    /// something only if those sizes mirror the population's.
    /// </summary>
    public Estimate FiellerFixedGroups(ConfidenceLevel level)
    {
        RatioMoments moments = excess.Moments;
        for (int exposure = 0; exposure < table.LevelCount; exposure++)
        {
            ExpectedCases own = table.ExposedLevels.Contains(exposure) ? ExpectedCases.Of(table.Comparing(exposure)) : default;
            Counts group = table.LevelTotal(exposure);
            moments = moments.GivenSample(own.Observed - own.Expected, group.Cases, group.Denominator);
        }

        return excess.Fieller(moments, level);
    }

    /// <summary>Miettinen's test-based limits (1976, eq. 25). Undefined for a protective exposure.</summary>
    public Estimate TestBased(ConfidenceLevel level) => excess.TestBased(level);
}
