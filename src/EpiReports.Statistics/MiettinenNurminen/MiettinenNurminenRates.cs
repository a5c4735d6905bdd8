namespace EpiReports.Statistics;

/// <summary>A rate difference or rate ratio that is common to all strata.</summary>
public readonly struct MiettinenNurminenRates
{
    private readonly Contrast contrast;
    private readonly PersonTimeTable table;

    internal MiettinenNurminenRates(Contrast contrast, PersonTimeTable table)
    {
        this.contrast = contrast;
        this.table = table;
    }

    /// <summary>The score estimate and limits (Miettinen and Nurminen 1985, eqs. 15, 17 and 22 to 25).</summary>
    public Estimate Score(ConfidenceLevel level) => new InvertedTest(contrast, table).Score(level);

    /// <summary>The score test that the true difference or ratio has the given value.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is impossible.</exception>
    public ChiSquareTest ScoreTest(double value) => new InvertedTest(contrast, table).ScoreTest(value);
}
