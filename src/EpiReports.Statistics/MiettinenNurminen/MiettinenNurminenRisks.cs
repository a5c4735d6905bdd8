namespace EpiReports.Statistics;

/// <summary>A risk difference or risk ratio that is common to all strata. Each method has its own point estimate.</summary>
public readonly struct MiettinenNurminenRisks
{
    private readonly Contrast contrast;
    private readonly CohortTable table;

    internal MiettinenNurminenRisks(Contrast contrast, CohortTable table)
    {
        this.contrast = contrast;
        this.table = table;
    }

    private InvertedTest Inversion => new(contrast, table);

    /// <summary>The score estimate and limits (Miettinen and Nurminen 1985, eqs. 15 to 18). Recommended.</summary>
    public Estimate Score(ConfidenceLevel level) => Inversion.Score(level);

    /// <summary>
    /// The efficient score's estimate and limits (eq. 33). Undefined if a stratum has only cases or, for a difference, none.
    /// </summary>
    public Estimate EfficientScore(ConfidenceLevel level) => Inversion.EfficientScore(level);

    /// <summary>The maximum likelihood estimate with likelihood-ratio limits (eq. 39, less its minimum).</summary>
    public Estimate LikelihoodRatio(ConfidenceLevel level) => Inversion.LikelihoodRatio(level);

    /// <summary>The score test that the true difference or ratio has the given value.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is impossible.</exception>
    public ChiSquareTest ScoreTest(double value) => Inversion.ScoreTest(value);

    /// <summary>The efficient score test of a value. For a ratio of 1 this is eq. 37.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is impossible.</exception>
    public ChiSquareTest EfficientScoreTest(double value) => Inversion.EfficientScoreTest(value);

    /// <summary>The likelihood-ratio test of a value.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is impossible.</exception>
    public ChiSquareTest LikelihoodRatioTest(double value) => Inversion.LikelihoodRatioTest(value);
}
