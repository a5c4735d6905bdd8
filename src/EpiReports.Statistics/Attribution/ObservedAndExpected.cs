namespace EpiReports.Statistics;

/// <summary>An SMR or, inverted, an SRR: the reciprocal of the SMR with the two levels exchanged.</summary>
internal readonly struct ObservedAndExpected
{
    private readonly bool inverted;

    public ObservedAndExpected(StratifiedTable table, bool inverted)
    {
        this.inverted = inverted;
        Table = table;
        var cases = ExpectedCases.Of(table, swapped: inverted);
        Moments = inverted ? cases.Moments.Inverse : cases.Moments;
        Ratio = new Quotient(Moments.X, Moments.Y, cases.Missing);
    }

    public StratifiedTable Table { get; }

    public Quotient Ratio { get; }

    public RatioMoments Moments { get; }

    /// <summary>The persons of the level that is the standard.</summary>
    public double StandardSize => inverted ? Table.Strata.Sum(x => x.N0) : Table.Strata.Sum(x => x.N1);

    /// <summary>Fieller's limits. With persons, both sums come from one sample of a fixed size.</summary>
    public Estimate Fieller(ConfidenceLevel level, double sampleSize = 0) => Ratio.IsInterior
        ? Ratio.With(Moments.GivenSample(Moments.X, Moments.Y, sampleSize).Fieller(0, double.PositiveInfinity, level))
        : Ratio.WithoutLimits(UndefinedReason.ZeroCell);

    public Estimate TestBased(ConfidenceLevel level) => TestBasedLimits.Ratio(Ratio, MantelHaenszel.Test(Table), level);
}
