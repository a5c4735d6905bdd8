using BenchmarkDotNet.Attributes;
using EpiReports.Statistics;

namespace EpiReports.Benchmarks.Statistics;

/// <summary>Closed forms, root searches and exact sums on an invented cohort of 18 strata.</summary>
[MemoryDiagnoser]
public class StratifiedBenchmarks
{
    private static readonly ConfidenceLevel Level = ConfidenceLevel.NinetyFive;

    private CohortTable table = new();

    /// <summary>Multiplies every count.</summary>
    [Params(1, 100_000)]
    public double Scale { get; set; }

    [GlobalSetup]
    public void Invent() => table = new CohortTable(
        [.. Enumerable.Range(1, 18).Select(k => new CohortStratum((k + 4) * Scale, 80 * Scale, k * Scale, (90 + k) * Scale))]);

    [Benchmark]
    public Estimate MantelHaenszelFieller() => MantelHaenszel.OddsRatio(table).Fieller(Level);

    [Benchmark]
    public Estimate SobelFraction() => Fractions.Etiologic(table).Fieller(Level);

    [Benchmark]
    public Estimate MiettinenNurminenDifference() => MiettinenNurminen.RiskDifference(table).Score(Level);

    [Benchmark]
    public Estimate ExactOddsRatio() => Crude.OddsRatio(table).Exact(Level);
}
