namespace EpiReports.Statistics;

/// <summary>
/// Summaries over strata whose limits invert a chi-square function (Miettinen and Nurminen 1985). They behave well with zero
/// cells. A stratum that lacks one of the two levels is skipped.
/// </summary>
public static class MiettinenNurminen
{
    /// <summary>The common rate difference, per person-year.</summary>
    public static MiettinenNurminenRates RateDifference(PersonTimeTable table) => new(Contrast.RateDifference, table);

    /// <summary>The common rate ratio.</summary>
    public static MiettinenNurminenRates RateRatio(PersonTimeTable table) => new(Contrast.RateRatio, table);

    /// <summary>The common risk difference.</summary>
    public static MiettinenNurminenRisks RiskDifference(CohortTable table) => new(Contrast.RiskDifference, table);

    /// <summary>The common risk ratio.</summary>
    public static MiettinenNurminenRisks RiskRatio(CohortTable table) => new(Contrast.RiskRatio, table);

    /// <summary>The common odds ratio. It is biased for matched sets: use <see cref="MantelHaenszel.OddsRatio"/> there.</summary>
    public static MiettinenNurminenOdds OddsRatio(BinomialTable table) => new(table);
}
