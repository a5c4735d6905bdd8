namespace EpiReports.Statistics;

/// <summary>The share of all cases in a person-time cohort that would not have occurred at the reference's rates.</summary>
public readonly struct PersonTimeEtiologicFraction
{
    private readonly ExcessCases excess;

    internal PersonTimeEtiologicFraction(PersonTimeTable table) => excess = new ExcessCases(table);

    /// <summary>
    /// The fraction, negative for a protective exposure. Null without cases, or if a reference rate is missing.
    /// </summary>
    public double? Value => excess.Fraction.ValueOrNull;

    /// <summary>Fieller's limits, by Sobel's (1976) argument applied to Poisson counts. Recommended.</summary>
    public Estimate Fieller(ConfidenceLevel level) => excess.Fieller(excess.Moments, level);

    /// <summary>Miettinen's test-based limits (1976, eq. 25). Undefined for a protective exposure.</summary>
    public Estimate TestBased(ConfidenceLevel level) => excess.TestBased(level);
}
