using EpiReports.Statistics;

namespace EpiReports.Surveillance.Catalogue;

/// <summary>The catalogue of a case-control study.</summary>
internal static class CaseControlMeasures
{
    public static Measure[] All() =>
    [
        SharedMeasures.OddsRatio(),
        SharedMeasures.MantelHaenszelOddsRatio(),
        SharedMeasures.MiettinenNurminenOddsRatio(),
        new("etiologic-fraction", "Etiologic fraction", Exposures.LevelSets, Spread.SummaryAndStrata)
        {
            { "test-based", s => Fractions.Etiologic(s.CaseControl).TestBased(s.Confidence) },
        },
        new("preventive-fraction", "Preventive fraction", Exposures.LevelSets, Spread.SummaryAndStrata)
        {
            { "test-based", s => Fractions.Preventive(s.CaseControl).TestBased(s.Confidence) },
        },
        new Measure("incidence-density", "Incidence density", Exposures.Whole, Spread.Strata)
        {
            { "wald-log", s => s.Source.Densities.Overall(s.Stratum, s.Confidence) },
        }.Needing(Need.Source),
        new Measure("incidence-density", "Incidence density", Exposures.EveryLevel, Spread.Strata)
        {
            { "test-based", s => s.Source.Densities.Of(s.Level, s.Stratum).TestBased(s.Confidence) },
            { "test-based-sqrt", s => s.Source.Densities.Of(s.Level, s.Stratum).TestBasedSquareRoot(s.Confidence) },
        }.Needing(Need.Source).UsingAllLevels(),
        .. Cumulative("rate", s => s.Source.Densities.CumulativeRates(s.Source.Columns.Widths)),
        .. Cumulative("risk", s => s.Source.Densities.CumulativeRisks(s.Source.Columns.Widths)),
        .. SharedMeasures.Tests(("fieller", SharedMeasures.FiellerTest)),
    ];

    private static Measure[] Cumulative(string noun, Func<Subject, CumulativeDensities> values) =>
    [
        new Measure($"cumulative-{noun}", $"Cumulative {noun}", Exposures.Whole, Spread.Summary)
        {
            { "wald-log", s => values(s).Overall.WaldLog(s.Confidence) },
        }.Needing(Need.Source, Need.Widths),
        new Measure($"cumulative-{noun}", $"Cumulative {noun}", Exposures.EveryLevel, Spread.Summary)
        {
            { "test-based", s => values(s).Of(s.Level).TestBased(s.Confidence) },
            { "test-based-sqrt", s => values(s).Of(s.Level).TestBasedSquareRoot(s.Confidence) },
        }.Needing(Need.Source, Need.Widths).UsingAllLevels(),
        new Measure($"cumulative-{noun}-ratio", $"Cumulative {noun} ratio", Exposures.IndexLevels, Spread.Summary)
        {
            { "test-based", s => values(s).Ratio(s.Level, s.Confidence) },
        }.Needing(Need.Source, Need.Widths).UsingAllLevels(),
        new Measure($"cumulative-{noun}-difference", $"Cumulative {noun} difference", Exposures.IndexLevels, Spread.Summary)
        {
            { "test-based", s => values(s).Difference(s.Level, s.Confidence) },
        }.Needing(Need.Source, Need.Widths).UsingAllLevels(),
    ];
}
