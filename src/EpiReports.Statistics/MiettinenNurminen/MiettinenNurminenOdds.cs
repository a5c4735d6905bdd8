namespace EpiReports.Statistics;

/// <summary>The unconditional maximum likelihood estimate of an odds ratio that is common to large strata.</summary>
public readonly struct MiettinenNurminenOdds
{
    private readonly BinomialTable table;

    internal MiettinenNurminenOdds(BinomialTable table) => this.table = table;

    private InvertedTest Inversion => new(Contrast.OddsRatio, table);

    /// <summary>Score limits (Miettinen and Nurminen 1985, eq. 20). Recommended.</summary>
    public Estimate Score(ConfidenceLevel level) => Inversion.Score(level);

    /// <summary>Likelihood-ratio limits (eq. 39, less its minimum).</summary>
    public Estimate LikelihoodRatio(ConfidenceLevel level) => Inversion.LikelihoodRatio(level);

    /// <summary>The score test that the true odds ratio has the given value.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not positive and finite.</exception>
    public ChiSquareTest ScoreTest(double value) => Inversion.ScoreTest(value);

    /// <summary>The likelihood-ratio test of a value.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not positive and finite.</exception>
    public ChiSquareTest LikelihoodRatioTest(double value) => Inversion.LikelihoodRatioTest(value);
}
