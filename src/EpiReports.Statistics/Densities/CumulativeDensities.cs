namespace EpiReports.Statistics;

/// <summary>Cumulative rates or risks by exposure, from a case-control study with a known source (Miettinen 1976).</summary>
public sealed class CumulativeDensities
{
    private readonly IncidenceDensities densities;
    private readonly double[] widths;
    private readonly WeightedRate hazard;
    private readonly bool asRisk;

    internal CumulativeDensities(IncidenceDensities densities, double[] widths, WeightedRate hazard, bool asRisk)
    {
        this.densities = densities;
        this.widths = widths;
        this.hazard = hazard;
        this.asRisk = asRisk;
    }

    /// <summary>The value of the whole source population.</summary>
    public CumulativeIncidence Overall => new(hazard, asRisk);

    /// <summary>The value of one level. It is undefined if the level's density is in any stratum.</summary>
    public ExposureSpecificValue Of(int exposure)
    {
        double overall = Overall.Value ?? 0;
        TwoByTwo[] strata = [.. Enumerable.Range(0, widths.Length).Select(k => densities.AgainstTheRest(exposure, k))];
        return new ExposureSpecificValue(
            ValueOf(exposure),
            overall,
            hazard.Variance / (overall * overall),
            MantelHaenszel.Test(strata, persons: true),
            asRisk ? 1 : double.PositiveInfinity);
    }

    /// <summary>A level's value over the reference's, with test-based limits (eqs. 17 and 23).</summary>
    public Estimate Ratio(int exposure, ConfidenceLevel level) =>
        (ValueOf(exposure), ValueOf(0)) is (double index, double reference)
            ? TestBasedLimits.Ratio(new Quotient(index, reference), TestOf(exposure), level)
            : Estimate.Undefined(UndefinedReason.ZeroCell);

    /// <summary>A level's value less the reference's, with test-based limits (eq. 24).</summary>
    public Estimate Difference(int exposure, ConfidenceLevel level) => ValueOf(exposure) - ValueOf(0) is double difference
        ? TestBasedLimits.Difference(difference, TestOf(exposure), level)
        : Estimate.Undefined(UndefinedReason.ZeroCell);

    private ChiSquareTest TestOf(int exposure) => MantelHaenszel.Test(densities.Table.Comparing(exposure));

    private double? ValueOf(int exposure)
    {
        double? sum = 0;
        for (int k = 0; k < widths.Length; k++)
        {
            sum += widths[k] * densities.Density(exposure, k);
        }

        return asRisk && sum is double rate ? CumulativeIncidence.RiskOf(rate) : sum;
    }
}
