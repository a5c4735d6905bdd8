namespace EpiReports.Statistics;

/// <summary>The rate ratio of a person-time cohort, standardized to the person-years of its reference level.</summary>
public readonly struct PersonTimeSrr
{
    private readonly ObservedAndExpected cases;

    internal PersonTimeSrr(PersonTimeTable table) => cases = new ObservedAndExpected(table, inverted: true);

    /// <summary>The ratio, or null if there are no cases or an exposed rate is missing.</summary>
    public double? Value => cases.Ratio.ValueOrNull;

    /// <summary>Normal limits for the logarithm. Recommended.</summary>
    public Estimate Wald(ConfidenceLevel level)
    {
        RatioMoments sums = cases.Moments;
        return WaldLimits.Log(cases.Ratio, (sums.VarianceX / (sums.X * sums.X)) + (sums.VarianceY / (sums.Y * sums.Y)), level);
    }

    /// <summary>Fieller's limits, by Sobel's (1976) argument applied to Poisson counts.</summary>
    public Estimate Fieller(ConfidenceLevel level) => cases.Fieller(level);

    /// <summary>Miettinen's test-based limits (1976, eq. 22), which are too narrow far from 1.</summary>
    public Estimate TestBased(ConfidenceLevel level) => cases.TestBased(level);
}
