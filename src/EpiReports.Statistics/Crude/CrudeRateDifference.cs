namespace EpiReports.Statistics;

/// <summary>The difference of two rates.</summary>
public readonly struct CrudeRateDifference
{
    private readonly PersonTimeTable table;

    internal CrudeRateDifference(PersonTimeTable table) => this.table = table;

    /// <summary>The difference per person-year, or null if a level has no person-years.</summary>
    public double? Value => MantelHaenszel.RateDifference(table).Value;

    /// <summary>Score limits (Sato 1990, eq. 8; Miettinen and Nurminen 1985, eq. 22). Recommended.</summary>
    public Estimate Score(ConfidenceLevel level) => MiettinenNurminen.RateDifference(table).Score(level);

    /// <summary>The difference ± z standard errors (Sato 1990, eq. 9).</summary>
    public Estimate Wald(ConfidenceLevel level) => MantelHaenszel.RateDifference(table).GreenlandRobins(level);

    /// <summary>Miettinen's test-based limits (1976, eq. 24), which are too narrow far from 0.</summary>
    public Estimate TestBased(ConfidenceLevel level) => MantelHaenszel.RateDifference(table).TestBased(level);
}
