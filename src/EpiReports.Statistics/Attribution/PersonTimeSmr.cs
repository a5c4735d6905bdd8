namespace EpiReports.Statistics;

/// <summary>The SMR of a person-time cohort against its own reference level.</summary>
public readonly struct PersonTimeSmr
{
    private readonly ObservedAndExpected cases;

    internal PersonTimeSmr(PersonTimeTable table) => cases = new ObservedAndExpected(table, inverted: false);

    /// <summary>The ratio, or null if there are no cases or a reference rate is missing.</summary>
    public double? Value => cases.Ratio.ValueOrNull;

    /// <summary>The same ratio with limits that ignore chance in the expected cases. Only for a far larger reference.</summary>
    public PoissonRatio WithExpectedKnown => new(cases.Ratio);

    /// <summary>Fieller's limits, by Sobel's (1976) argument applied to Poisson counts. Recommended.</summary>
    public Estimate Fieller(ConfidenceLevel level) => cases.Fieller(level);

    /// <summary>Miettinen's test-based limits (1976, eq. 22), which are too narrow far from 1.</summary>
    public Estimate TestBased(ConfidenceLevel level) => cases.TestBased(level);
}
