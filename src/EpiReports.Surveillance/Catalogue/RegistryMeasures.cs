using EpiReports.Statistics;

namespace EpiReports.Surveillance.Catalogue;

/// <summary>The catalogue of a registry's groups, each against an outside standard.</summary>
internal static class RegistryMeasures
{
    public static Measure[] All() =>
    [
        SharedMeasures.Rate(),
        new Measure("standardized-rate", "Standardised rate", Exposures.EveryLevel, Spread.Summary)
        {
            { "gamma", s => Standardized(s, s.Level).Gamma(s.Confidence) },
            { "tiwari", s => Standardized(s, s.Level).Tiwari(s.Confidence) },
            { "dobson", s => Standardized(s, s.Level).Dobson(s.Confidence) },
            { "wald", s => Standardized(s, s.Level).Wald(s.Confidence) },
        }.Needing(Need.Weights),
        new Measure("srr", "SRR", Exposures.IndexLevels, Spread.Summary)
        {
            { "tiwari", s => Srr(s).Tiwari(s.Confidence) },
            { "wald", s => Srr(s).Wald(s.Confidence) },
        }.Needing(Need.Weights),
        new Measure("smr", "SMR", Exposures.EveryLevel, Spread.Summary)
        {
            { "exact", s => Smr(s).Exact(s.Confidence) },
            { "mid-p", s => Smr(s).MidP(s.Confidence) },
            { "byar", s => Smr(s).Byar(s.Confidence) },
            { "wald", s => Smr(s).Wald(s.Confidence) },
        }.Needing(Need.ReferenceRates),
        Cumulative("rate", DirectStandardization.CumulativeRate),
        Cumulative("risk", DirectStandardization.CumulativeRisk),
    ];

    private static Measure Cumulative(
        string noun, Func<ReadOnlySpan<double>, ReadOnlySpan<double>, ReadOnlySpan<double>, CumulativeIncidence> sum)
    {
        CumulativeIncidence Of(Subject s) => sum(Cases(s, s.Level), Time(s, s.Level), s.Source.Columns.Widths);

        return new Measure($"cumulative-{noun}", $"Cumulative {noun}", Exposures.EveryLevel, Spread.Summary)
        {
            { "gamma", s => Of(s).Gamma(s.Confidence) },
            { "wald-log", s => Of(s).WaldLog(s.Confidence) },
        }.Needing(Need.Widths);
    }

    private static StandardizedRate Standardized(Subject s, int level) =>
        DirectStandardization.Rate(Cases(s, level), Time(s, level), s.Source.Columns.Weights);

    private static StandardizedRateRatio Srr(Subject s) =>
        DirectStandardization.Ratio(Standardized(s, s.Level), Standardized(s, 0));

    private static PoissonRatio Smr(Subject s) =>
        OneGroup.Smr(s.Own.Cases, Time(s, s.Level).Zip(s.Source.Columns.ReferenceRates!, (time, rate) => time * rate).Sum());

    private static double[] Cases(Subject s, int level) =>
        [.. Enumerable.Range(0, s.Table.StratumCount).Select(stratum => s.Table[level, stratum].Cases)];

    private static double[] Time(Subject s, int level) =>
        [.. Enumerable.Range(0, s.Table.StratumCount).Select(stratum => s.Table[level, stratum].Denominator)];
}
