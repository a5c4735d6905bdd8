namespace EpiReports.Statistics;

/// <summary>The difference of two risks.</summary>
public readonly struct CrudeRiskDifference
{
    private readonly CohortTable table;

    internal CrudeRiskDifference(CohortTable table) => this.table = table;

    /// <summary>The difference, or null if a level has no persons.</summary>
    public double? Value => MantelHaenszel.RiskDifference(table).Value;

    /// <summary>Score limits (Miettinen and Nurminen 1985, eqs. 8 and 9). Recommended.</summary>
    public Estimate Score(ConfidenceLevel level) => MiettinenNurminen.RiskDifference(table).Score(level);

    /// <summary>Likelihood-ratio limits (Miettinen and Nurminen 1985, eq. 38).</summary>
    public Estimate LikelihoodRatio(ConfidenceLevel level) => MiettinenNurminen.RiskDifference(table).LikelihoodRatio(level);

    /// <summary>The difference ± z standard errors (Miettinen and Nurminen 1985, eq. 7).</summary>
    public Estimate Wald(ConfidenceLevel level) => MantelHaenszel.RiskDifference(table).GreenlandRobins(level);

    /// <summary>Miettinen's test-based limits (1976, eq. 24), which are too narrow far from 0.</summary>
    public Estimate TestBased(ConfidenceLevel level) => MantelHaenszel.RiskDifference(table).TestBased(level);
}
