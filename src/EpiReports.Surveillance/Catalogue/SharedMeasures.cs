using EpiReports.Statistics;

namespace EpiReports.Surveillance.Catalogue;

/// <summary>The entries that more than one design has.</summary>
internal static class SharedMeasures
{
    public const string CrudeTest = "crude";

    public static Measure Rate() => new("rate", "Rate", Exposures.EveryLevel, Spread.Tables)
    {
        { "exact", s => RateOf(s).Exact(s.Confidence) },
        { "mid-p", s => RateOf(s).MidP(s.Confidence) },
        { "byar", s => RateOf(s).Byar(s.Confidence) },
        { "wald", s => RateOf(s).Wald(s.Confidence) },
    };

    public static Measure OddsRatio() => new("odds-ratio", "Odds ratio", Exposures.IndexLevels, Spread.Tables)
    {
        { "score", s => Crude.OddsRatio(s.Persons).Score(s.Confidence) },
        { "exact", s => Crude.OddsRatio(s.Persons).Exact(s.Confidence) },
        { "mid-p", s => Crude.OddsRatio(s.Persons).MidP(s.Confidence) },
        { "cornfield", s => Crude.OddsRatio(s.Persons).Cornfield(s.Confidence) },
        { "cornfield-cc", s => Crude.OddsRatio(s.Persons).CornfieldCorrected(s.Confidence) },
        { "mccullagh", s => Crude.OddsRatio(s.Persons).McCullagh(s.Confidence) },
        { "mccullagh-cc", s => Crude.OddsRatio(s.Persons).McCullaghCorrected(s.Confidence) },
        { "likelihood-ratio", s => Crude.OddsRatio(s.Persons).LikelihoodRatio(s.Confidence) },
        { "wald", s => Crude.OddsRatio(s.Persons).Wald(s.Confidence) },
        { "test-based", s => Crude.OddsRatio(s.Persons).TestBased(s.Confidence) },
    };

    public static Measure MantelHaenszelOddsRatio() =>
        new("mh-odds-ratio", "Mantel-Haenszel odds ratio", Exposures.IndexLevels, Spread.Summary)
        {
            { "fieller", s => MantelHaenszel.OddsRatio(s.Persons).Fieller(s.Confidence) },
            { "fieller-cc", s => MantelHaenszel.OddsRatio(s.Persons).FiellerCorrected(s.Confidence) },
            { "robins-breslow-greenland", s => MantelHaenszel.OddsRatio(s.Persons).RobinsBreslowGreenland(s.Confidence) },
            { "flanders", s => MantelHaenszel.OddsRatio(s.Persons).Flanders(s.Confidence) },
            { "test-based", s => MantelHaenszel.OddsRatio(s.Persons).TestBased(s.Confidence) },
        };

    public static Measure MiettinenNurminenOddsRatio() =>
        new("mn-odds-ratio", "Miettinen-Nurminen odds ratio", Exposures.IndexLevels, Spread.Summary)
        {
            { "score", s => MiettinenNurminen.OddsRatio(s.Persons).Score(s.Confidence) },
            { "likelihood-ratio", s => MiettinenNurminen.OddsRatio(s.Persons).LikelihoodRatio(s.Confidence) },
        };

    /// <summary>The directly standardized risk or rate of each level, with its difference and ratio.</summary>
    public static Measure[] Standardized(string noun) =>
    [
        new Measure($"standardized-{noun}", $"Standardised {noun}", Exposures.EveryLevel, Spread.Summary)
        {
            { "wald", s => s.Standardized.Of(s.Level, s.Confidence) },
        }.Needing(Need.TwoLevels).UsingAllLevels(),
        new Measure($"standardized-{noun}-difference", $"Standardised {noun} difference", Exposures.IndexLevels, Spread.Summary)
        {
            { "wald", s => s.Standardized.Difference(s.Level, s.Confidence) },
        }.UsingAllLevels(),
        new Measure($"standardized-{noun}-ratio", $"Standardised {noun} ratio", Exposures.IndexLevels, Spread.Summary)
        {
            { "wald", s => s.Standardized.Ratio(s.Level, s.Confidence) },
        }.UsingAllLevels(),
    ];

    /// <summary>The tests of a study, with the tests of association that only its design has.</summary>
    public static Measure[] Tests(params ReadOnlySpan<(string Id, Func<Subject, ChiSquareTest> Test)> ownTests)
    {
        var summaryOnly = new Measure("association", "Test of association", Exposures.IndexLevels, Spread.Summary)
        {
            { CrudeTest, s => Crude.Test(s.Table) },
        };
        foreach (var (id, test) in ownTests)
        {
            summaryOnly.Add(id, test);
        }

        return
        [
            new Measure(summaryOnly.Id, summaryOnly.Title, Exposures.IndexLevels, Spread.SummaryAndStrata)
            {
                { "mantel-haenszel", s => MantelHaenszel.Test(s.Table) },
                { "mantel-haenszel-cc", s => MantelHaenszel.CorrectedTest(s.Table) },
            },
            summaryOnly.WithoutDefault(),
            new Measure("homogeneity", "Test that the strata agree", Exposures.IndexLevels, Spread.Summary)
            {
                { "tarone", s => Homogeneity.Tarone(s.Table) },
                { "breslow-day", s => Homogeneity.BreslowDay(s.Table) },
            },
            new Measure("trend", "Test of trend", Exposures.Whole, Spread.Summary)
            {
                { "mantel", Trend },
            }.Needing(Need.TwoLevels),
        ];
    }

    public static ChiSquareTest FiellerTest(Subject s) => MantelHaenszel.OddsRatio(s.Persons).FiellerTest();

    private static PoissonRatio RateOf(Subject s) => OneGroup.Rate(s.Own.Cases, s.Own.Denominator);

    private static ChiSquareTest Trend(Subject s)
    {
        List<string?> rising = [.. s.Request.TrendOrder ?? s.Source.Levels];
        return ExposureTrend.Mantel(s.Table, [.. s.Source.Levels.Select(level => (double)rising.IndexOf(level))]);
    }
}
