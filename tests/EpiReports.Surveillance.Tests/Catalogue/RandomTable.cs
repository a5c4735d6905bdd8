using CsCheck;
using EpiReports.Statistics;
using EpiReports.Surveillance.Catalogue;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Surveillance.Tests.Catalogue;

/// <summary>Invented rows of any design, with every optional column, for testing laws on the whole catalogue.</summary>
internal sealed record RandomTable(Design Design, CountRow[] Rows)
{
    /// <summary>Small counts, with many zero cells and absent levels.</summary>
    public static Gen<RandomTable> Ordinary { get; } =
        Of(Gen.Frequency((1, Gen.Const(0.0)), (5, Gen.Int[1, 60].Select(n => (double)n))));

    /// <summary>Counts from 0 to 10^10, side by side.</summary>
    public static Gen<RandomTable> Extreme { get; } = Of(Gen.OneOf(0, 0, 0, 1, 1, 2, 37, 1e4, 3_000_001, 1e10));

    public string Reference { get; init; } = "level 0";

    public int LevelCount => Rows.DistinctBy(row => row.Exposure).Count();

    /// <summary>Every row of the catalogue, by its measure, method, exposure and stratum.</summary>
    public Dictionary<(string, string, string?, string?), CatalogueRow> Compute(double confidence = 0.95)
    {
        var request = new CatalogueRequest { Confidence = new ConfidenceLevel(confidence) };
        return MethodCatalogue.Compute(CountTable.From(Design, Rows, Reference, _ => "test"), request)
            .ToDictionary(row => (row.Measure, row.Method, row.Exposure, row.Stratum));
    }

    public override string ToString() =>
        $"{Design}: {string.Join("; ", Rows.Select(row => $"{row.Stratum}, {row.Exposure}, {row.Cases}, {row.Size}"))}";

    private static Gen<RandomTable> Of(Gen<double> counts) =>
        from design in Gen.Enum<Design>()
        from levels in Gen.Int[2, 3]
        from strata in Gen.Int[1, 4]
        from cells in Gen.Select(counts, counts).Array[levels * strata]
        let rows = cells.Select((cell, i) => Row(design, i / levels, i % levels, cell.Item1, cell.Item2)).ToArray()
        where rows.GroupBy(row => row.Exposure).All(level => level.Any(row => row.Size > 0))
        select new RandomTable(design, rows);

    private static CountRow Row(Design design, int stratum, int level, double cases, double others)
    {
        double size = design switch
        {
            Design.CaseControl => others,
            Design.ClosedCohort => cases + others,
            _ => cases > 0 ? (others * 12.5) + 0.25 : others,
        };
        var values = new StratumValues
        {
            Weight = 1 + (stratum * 3),
            ReferenceRate = 0.01 * stratum,
            Width = 5,
            SourceCases = 20 * ((stratum + 1) % 4),
            SourcePersonYears = 1e5,
        };
        return new CountRow($"stratum {stratum}", $"level {level}", cases, size) { Values = values };
    }
}
