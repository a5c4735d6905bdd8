namespace EpiReports.Statistics;

/// <summary>The SMR or SRR of a closed cohort.</summary>
public readonly struct CohortStandardizedRatio
{
    private readonly ObservedAndExpected cases;

    internal CohortStandardizedRatio(ObservedAndExpected cases) => this.cases = cases;

    /// <summary>The ratio, or null if there are no cases or a risk that it needs is missing.</summary>
    public double? Value => cases.Ratio.ValueOrNull;

    /// <summary>Sobel's Fieller limits (1976, Theorem 1), for one sample from the population. Recommended.</summary>
    public Estimate Fieller(ConfidenceLevel level) => cases.Fieller(level, cases.Table.Total.Denominator);

    /// <summary>Fieller limits for a study that fixed the size of each exposure group (Sobel 1976, section V).</summary>
    public Estimate FiellerFixedGroups(ConfidenceLevel level) => cases.Fieller(level, cases.StandardSize);

    /// <summary>Miettinen's test-based limits (1976, eq. 22), which are too narrow far from 1.</summary>
    public Estimate TestBased(ConfidenceLevel level) => cases.TestBased(level);
}
