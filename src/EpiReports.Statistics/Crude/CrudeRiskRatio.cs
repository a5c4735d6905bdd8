namespace EpiReports.Statistics;

/// <summary>The ratio of two risks.</summary>
public readonly struct CrudeRiskRatio
{
    private readonly CohortTable table;

    internal CrudeRiskRatio(CohortTable table) => this.table = table;

    /// <summary>The ratio, or null if there are no cases or a level has no persons.</summary>
    public double? Value => MantelHaenszel.RiskRatio(table).Value;

    /// <summary>Score limits (Miettinen and Nurminen 1985, eqs. 10 to 12). Recommended.</summary>
    public Estimate Score(ConfidenceLevel level) => MiettinenNurminen.RiskRatio(table).Score(level);

    /// <summary>Likelihood-ratio limits (Miettinen and Nurminen 1985, eq. 38).</summary>
    public Estimate LikelihoodRatio(ConfidenceLevel level) => MiettinenNurminen.RiskRatio(table).LikelihoodRatio(level);

    /// <summary>Katz's log limits (Miettinen and Nurminen 1985, Example 5).</summary>
    public Estimate Wald(ConfidenceLevel level) => MantelHaenszel.RiskRatio(table).GreenlandRobins(level);

    /// <summary>Miettinen's test-based limits (1976, eq. 22), which are too narrow far from 1.</summary>
    public Estimate TestBased(ConfidenceLevel level) => MantelHaenszel.RiskRatio(table).TestBased(level);
}
