using EpiReports.Statistics;

namespace EpiReports.Surveillance.Catalogue;

/// <summary>The catalogue of a closed cohort.</summary>
internal static class CohortMeasures
{
    public static Measure[] All() =>
    [
        new("risk", "Risk", Exposures.EveryLevel, Spread.Tables)
        {
            { "score", s => RiskOf(s).Score(s.Confidence) },
            { "exact", s => RiskOf(s).Exact(s.Confidence) },
            { "mid-p", s => RiskOf(s).MidP(s.Confidence) },
            { "likelihood-ratio", s => RiskOf(s).LikelihoodRatio(s.Confidence) },
            { "wald", s => RiskOf(s).Wald(s.Confidence) },
        },
        new("risk-ratio", "Risk ratio", Exposures.IndexLevels, Spread.Tables)
        {
            { "score", s => Crude.RiskRatio(s.Cohort).Score(s.Confidence) },
            { "likelihood-ratio", s => Crude.RiskRatio(s.Cohort).LikelihoodRatio(s.Confidence) },
            { "wald", s => Crude.RiskRatio(s.Cohort).Wald(s.Confidence) },
            { "test-based", s => Crude.RiskRatio(s.Cohort).TestBased(s.Confidence) },
        },
        new("risk-difference", "Risk difference", Exposures.IndexLevels, Spread.Tables)
        {
            { "score", s => Crude.RiskDifference(s.Cohort).Score(s.Confidence) },
            { "likelihood-ratio", s => Crude.RiskDifference(s.Cohort).LikelihoodRatio(s.Confidence) },
            { "wald", s => Crude.RiskDifference(s.Cohort).Wald(s.Confidence) },
            { "test-based", s => Crude.RiskDifference(s.Cohort).TestBased(s.Confidence) },
        },
        SharedMeasures.OddsRatio(),
        new("mh-risk-ratio", "Mantel-Haenszel risk ratio", Exposures.IndexLevels, Spread.Summary)
        {
            { "fieller", s => MantelHaenszel.RiskRatio(s.Cohort).Fieller(s.Confidence) },
            { "greenland-robins", s => MantelHaenszel.RiskRatio(s.Cohort).GreenlandRobins(s.Confidence) },
            { "test-based", s => MantelHaenszel.RiskRatio(s.Cohort).TestBased(s.Confidence) },
        },
        new("mh-risk-difference", "Mantel-Haenszel risk difference", Exposures.IndexLevels, Spread.Summary)
        {
            { "fieller", s => MantelHaenszel.RiskDifference(s.Cohort).Fieller(s.Confidence) },
            { "greenland-robins", s => MantelHaenszel.RiskDifference(s.Cohort).GreenlandRobins(s.Confidence) },
            { "test-based", s => MantelHaenszel.RiskDifference(s.Cohort).TestBased(s.Confidence) },
        },
        SharedMeasures.MantelHaenszelOddsRatio(),
        InvertedTests("mn-risk-ratio", "Miettinen-Nurminen risk ratio", MiettinenNurminen.RiskRatio),
        InvertedTests("mn-risk-difference", "Miettinen-Nurminen risk difference", MiettinenNurminen.RiskDifference),
        SharedMeasures.MiettinenNurminenOddsRatio(),
        .. SharedMeasures.Standardized("risk"),
        Sobel("smr", "SMR", StandardizedRatios.Smr),
        Sobel("srr", "SRR", StandardizedRatios.Srr),
        new("etiologic-fraction", "Etiologic fraction", Exposures.LevelSets, Spread.Summary)
        {
            { "fieller", s => Fractions.Etiologic(s.Cohort).Fieller(s.Confidence) },
            { "fieller-fixed-groups", s => Fractions.Etiologic(s.Cohort).FiellerFixedGroups(s.Confidence) },
            { "test-based", s => Fractions.Etiologic(s.Cohort).TestBased(s.Confidence) },
        },
        new("preventive-fraction", "Preventive fraction", Exposures.LevelSets, Spread.Summary)
        {
            { "test-based", s => Fractions.Preventive(s.Cohort).TestBased(s.Confidence) },
        },
        .. SharedMeasures.Tests(
            ("fieller", SharedMeasures.FiellerTest),
            ("efficient-score", s => MiettinenNurminen.RiskRatio(s.Cohort).EfficientScoreTest(1))),
    ];

    private static Risk RiskOf(Subject s) => OneGroup.Risk(s.Own.Cases, s.Own.Denominator);

    private static Measure InvertedTests(string id, string title, Func<CohortTable, MiettinenNurminenRisks> measure) =>
        new(id, title, Exposures.IndexLevels, Spread.Summary)
        {
            { "score", s => measure(s.Cohort).Score(s.Confidence) },
            { "efficient-score", s => measure(s.Cohort).EfficientScore(s.Confidence) },
            { "likelihood-ratio", s => measure(s.Cohort).LikelihoodRatio(s.Confidence) },
        };

    private static Measure Sobel(string id, string title, Func<CohortTable, CohortStandardizedRatio> measure) =>
        new(id, title, Exposures.IndexLevels, Spread.Summary)
        {
            { "fieller", s => measure(s.Cohort).Fieller(s.Confidence) },
            { "fieller-fixed-groups", s => measure(s.Cohort).FiellerFixedGroups(s.Confidence) },
            { "test-based", s => measure(s.Cohort).TestBased(s.Confidence) },
        };
}
