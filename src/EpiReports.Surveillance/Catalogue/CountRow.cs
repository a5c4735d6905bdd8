namespace EpiReports.Surveillance.Catalogue;

/// <summary>One row of counts as a file or a query gives it.</summary>
/// <param name="Stratum">The stratum's label.</param>
/// <param name="Exposure">The level's label. Null if the data have a single, unnamed group.</param>
/// <param name="Cases">The cases.</param>
/// <param name="Size">Person-years, persons or controls, as the design has it.</param>
public readonly record struct CountRow(string Stratum, string? Exposure, double Cases, double Size)
{
    /// <summary>The optional columns, if there are any.</summary>
    public StratumValues? Values { get; init; }

    /// <summary>The row's line in its file, for the caller's error messages.</summary>
    public long Line { get; init; }
}

/// <summary>The optional columns, which describe a stratum and so must agree between its rows.</summary>
public sealed record StratumValues
{
    public double? Weight { get; init; }

    public double? ReferenceRate { get; init; }

    /// <summary>The width of the age band in years.</summary>
    public double? Width { get; init; }

    public double? SourceCases { get; init; }

    public double? SourcePersonYears { get; init; }
}
