namespace EpiReports.Statistics;

/// <summary>The share of a closed group of persons who became cases.</summary>
public readonly struct Risk
{
    private readonly double cases;
    private readonly double persons;

    internal Risk(double cases, double persons)
    {
        this.cases = cases;
        this.persons = persons;
    }

    /// <summary>The risk, or null if there are no persons.</summary>
    public double? Value => persons > 0 ? cases / persons : null;

    /// <summary>Wilson's score limits (Miettinen and Nurminen 1985, eqs. 3 and 4). Recommended.</summary>
    public Estimate Score(ConfidenceLevel level) => With(BinomialLimits.Score, level);

    /// <summary>Likelihood-ratio limits (Miettinen and Nurminen 1985, eq. 5).</summary>
    public Estimate LikelihoodRatio(ConfidenceLevel level) => With(BinomialLimits.LikelihoodRatio, level);

    /// <summary>Clopper and Pearson's exact limits, which never cover less than stated.</summary>
    public Estimate Exact(ConfidenceLevel level) => With(BinomialLimits.Exact, level);

    /// <summary>Mid-p limits: narrower than the exact ones, and right on average.</summary>
    public Estimate MidP(ConfidenceLevel level) => With(BinomialLimits.MidP, level);

    /// <summary>The risk ± z standard errors (Miettinen and Nurminen 1985, eq. 2). The limits can leave 0 to 1.</summary>
    public Estimate Wald(ConfidenceLevel level) => Value is double risk
        ? WaldLimits.Plain(risk, risk * (1 - risk) / persons, level)
        : Estimate.Undefined(UndefinedReason.NoPopulation);

    /// <summary>The test of a true risk that the score limits invert (Miettinen and Nurminen 1985, eqs. 1 and 3).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The risk is not from 0 to 1.</exception>
    public ChiSquareTest ScoreTest(double risk)
    {
        Require.Between(risk, 0, 1);
        return ChiSquareTest.OfScore(cases - (persons * risk), persons * risk * (1 - risk));
    }

    /// <summary>The likelihood-ratio test of a true risk (Miettinen and Nurminen 1985, eq. 5).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The risk is not from 0 to 1.</exception>
    public ChiSquareTest LikelihoodRatioTest(double risk)
    {
        Require.Between(risk, 0, 1);
        return persons > 0
            ? new ChiSquareTest(BinomialLimits.DevianceAt(cases, persons - cases, risk, 1 - risk))
            : ChiSquareTest.Undefined(UndefinedReason.NoPopulation);
    }

    private Estimate With(BinomialLimits.LowerOdds method, ConfidenceLevel level) => Value is double risk
        ? new Estimate(risk, BinomialLimits.Odds(method, cases, persons - cases, level).Transform(odds => 1 / (1 + (1 / odds))))
        : Estimate.Undefined(UndefinedReason.NoPopulation);
}
