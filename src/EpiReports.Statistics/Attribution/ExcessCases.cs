namespace EpiReports.Statistics;

/// <summary>
/// The cases of a cohort's exposed beyond those expected, as a share of the cases of all levels (Sobel 1976, eq. 7).
/// </summary>
internal readonly struct ExcessCases
{
    private readonly StratifiedTable table;
    private readonly ExpectedCases expected;

    public ExcessCases(StratifiedTable table)
    {
        this.table = table;
        expected = ExpectedCases.Of(table);
        Fraction = new Quotient(expected.Observed - expected.Expected, table.Total.Cases, expected.Missing);
    }

    public Quotient Fraction { get; }

    public RatioMoments Moments => new(
        Fraction.Numerator,
        Fraction.Denominator,
        expected.Observed - (2 * expected.WithObserved) + expected.Variance,
        Fraction.Denominator,
        expected.Observed - expected.WithObserved - expected.WithReferenceCases);

    public Estimate Fieller(RatioMoments moments, ConfidenceLevel level) => expected.Ratio.IsInterior
        ? Fraction.With(moments.Fieller(double.NegativeInfinity, 1, level))
        : Fraction.WithoutLimits(UndefinedReason.ZeroCell);

    public Estimate TestBased(ConfidenceLevel level) => new TestBasedFraction(Fraction, table).TestBased(level);

    public TestBasedFraction Prevented() => TestBasedFraction.Prevented(Fraction, table);
}
