using EpiReports.Statistics;

namespace EpiReports.Surveillance.Catalogue;

/// <summary>The catalogue of a cohort with person-time.</summary>
internal static class PersonTimeMeasures
{
    public static Measure[] All() =>
    [
        SharedMeasures.Rate(),
        new("rate-ratio", "Rate ratio", Exposures.IndexLevels, Spread.Tables)
        {
            { "exact", s => Crude.RateRatio(s.PersonTime).Exact(s.Confidence) },
            { "mid-p", s => Crude.RateRatio(s.PersonTime).MidP(s.Confidence) },
            { "paulson", s => Crude.RateRatio(s.PersonTime).Paulson(s.Confidence) },
            { "score", s => Crude.RateRatio(s.PersonTime).Score(s.Confidence) },
            { "wald", s => Crude.RateRatio(s.PersonTime).Wald(s.Confidence) },
            { "test-based", s => Crude.RateRatio(s.PersonTime).TestBased(s.Confidence) },
        },
        new("rate-difference", "Rate difference", Exposures.IndexLevels, Spread.Tables)
        {
            { "score", s => Crude.RateDifference(s.PersonTime).Score(s.Confidence) },
            { "wald", s => Crude.RateDifference(s.PersonTime).Wald(s.Confidence) },
            { "test-based", s => Crude.RateDifference(s.PersonTime).TestBased(s.Confidence) },
        },
        new("mh-rate-ratio", "Mantel-Haenszel rate ratio", Exposures.IndexLevels, Spread.Summary)
        {
            { "fieller", s => MantelHaenszel.RateRatio(s.PersonTime).Fieller(s.Confidence) },
            { "fieller-cc", s => MantelHaenszel.RateRatio(s.PersonTime).FiellerCorrected(s.Confidence) },
            { "greenland-robins", s => MantelHaenszel.RateRatio(s.PersonTime).GreenlandRobins(s.Confidence) },
            { "breslow", s => MantelHaenszel.RateRatio(s.PersonTime).Breslow(s.Confidence) },
            { "test-based", s => MantelHaenszel.RateRatio(s.PersonTime).TestBased(s.Confidence) },
        },
        new("mh-rate-difference", "Mantel-Haenszel rate difference", Exposures.IndexLevels, Spread.Summary)
        {
            { "fieller", s => MantelHaenszel.RateDifference(s.PersonTime).Fieller(s.Confidence) },
            { "fieller-cc", s => MantelHaenszel.RateDifference(s.PersonTime).FiellerCorrected(s.Confidence) },
            { "greenland-robins", s => MantelHaenszel.RateDifference(s.PersonTime).GreenlandRobins(s.Confidence) },
            { "test-based", s => MantelHaenszel.RateDifference(s.PersonTime).TestBased(s.Confidence) },
        },
        new("mn-rate-ratio", "Miettinen-Nurminen rate ratio", Exposures.IndexLevels, Spread.Summary)
        {
            { "score", s => MiettinenNurminen.RateRatio(s.PersonTime).Score(s.Confidence) },
        },
        new("mn-rate-difference", "Miettinen-Nurminen rate difference", Exposures.IndexLevels, Spread.Summary)
        {
            { "score", s => MiettinenNurminen.RateDifference(s.PersonTime).Score(s.Confidence) },
        },
        .. SharedMeasures.Standardized("rate"),
        new("smr", "SMR", Exposures.IndexLevels, Spread.Summary)
        {
            { "fieller", s => StandardizedRatios.Smr(s.PersonTime).Fieller(s.Confidence) },
            { "exact", s => StandardizedRatios.Smr(s.PersonTime).WithExpectedKnown.Exact(s.Confidence) },
            { "mid-p", s => StandardizedRatios.Smr(s.PersonTime).WithExpectedKnown.MidP(s.Confidence) },
            { "byar", s => StandardizedRatios.Smr(s.PersonTime).WithExpectedKnown.Byar(s.Confidence) },
            { "wald", s => StandardizedRatios.Smr(s.PersonTime).WithExpectedKnown.Wald(s.Confidence) },
            { "test-based", s => StandardizedRatios.Smr(s.PersonTime).TestBased(s.Confidence) },
        },
        new("srr", "SRR", Exposures.IndexLevels, Spread.Summary)
        {
            { "wald", s => StandardizedRatios.Srr(s.PersonTime).Wald(s.Confidence) },
            { "fieller", s => StandardizedRatios.Srr(s.PersonTime).Fieller(s.Confidence) },
            { "test-based", s => StandardizedRatios.Srr(s.PersonTime).TestBased(s.Confidence) },
        },
        new("etiologic-fraction", "Etiologic fraction", Exposures.LevelSets, Spread.Summary)
        {
            { "fieller", s => Fractions.Etiologic(s.PersonTime).Fieller(s.Confidence) },
            { "test-based", s => Fractions.Etiologic(s.PersonTime).TestBased(s.Confidence) },
        },
        new("preventive-fraction", "Preventive fraction", Exposures.LevelSets, Spread.Summary)
        {
            { "test-based", s => Fractions.Preventive(s.PersonTime).TestBased(s.Confidence) },
        },
        .. SharedMeasures.Tests(),
    ];
}
