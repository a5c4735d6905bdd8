using BenchmarkDotNet.Attributes;
using EpiReports.Statistics;

namespace EpiReports.Benchmarks.Statistics;

/// <summary>The limits that a registry's report computes for every row, on 18 invented age bands.</summary>
[MemoryDiagnoser]
public class RegistryLimitsBenchmarks
{
    private static readonly ConfidenceLevel Level = ConfidenceLevel.NinetyFive;

    private readonly double[] personYears = [.. Enumerable.Range(0, 18).Select(band => 20_000.0 - (1000 * band))];
    private readonly double[] weights = [.. Enumerable.Range(0, 18).Select(band => 20.0 - band)];
    private double[] cases = [];
    private StandardizedRate reference;

    [Params(1, 100)]
    public int CasesInEachBand { get; set; }

    [GlobalSetup]
    public void Invent()
    {
        cases = Array.ConvertAll(weights, _ => (double)CasesInEachBand);
        reference = DirectStandardization.Rate(Array.ConvertAll(cases, count => count * 50), personYears, weights);
    }

    [Benchmark]
    public Estimate ExactSmr() => OneGroup.Smr(18 * CasesInEachBand, 16.5 * CasesInEachBand).Exact(Level);

    [Benchmark]
    public double? ExactP() => OneGroup.ExactP(18 * CasesInEachBand, 16.5 * CasesInEachBand);

    [Benchmark]
    public Estimate GammaRate() => DirectStandardization.Rate(cases, personYears, weights).Gamma(Level);

    [Benchmark]
    public Estimate TiwariRatio() =>
        DirectStandardization.Ratio(DirectStandardization.Rate(cases, personYears, weights), reference).Tiwari(Level);
}
