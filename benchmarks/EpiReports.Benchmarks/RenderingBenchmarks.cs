using BenchmarkDotNet.Attributes;
using EpiReports.Documents;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;
using EpiReports.Testing;

namespace EpiReports.Benchmarks;

/// <summary>The time to make all of a run's files: 101 PDFs, the CSV and the workbook, for 100 areas and 30 sites.</summary>
[MemoryDiagnoser]
public class RenderingBenchmarks
{
    private static readonly RunStamp Stamp = new("1", new DateOnly(2026, 1, 1), DateTimeOffset.UnixEpoch, "1.0.0", "0");

    private readonly ReportFont font = ReportFont.Find();
    private PublishedReport report = null!;

    /// <summary>Whether each PDF has every section and hides small counts, or has only the tables of outcomes.</summary>
    [Params(false, true)]
    public bool InFull { get; set; }

    [GlobalSetup]
    public void InventRegistry()
    {
        var registry = new InventedRegistry
        {
            Groups = InventedRegistry.Names("Area", 100),
            Outcomes = InventedRegistry.Names("Site", 30),
        };
        RegistryDefinition split = RegistryData.Definition with { Split = true };
        RegistryDefinition definition = InFull ? split with { HideBelow = 5 } : split with { Sections = [Section.Outcomes] };
        report = registry.Generate().Publish(definition);
    }

    [Benchmark]
    public long Render()
    {
        long bytes = 0;
        ReportFiles.Render(report, Stamp, font, file => bytes += file.Content.Length);
        return bytes;
    }
}
