using EpiReports.Statistics;

namespace EpiReports.Surveillance.Catalogue;

/// <summary>Whose counts a row is computed from.</summary>
public enum RowBasis
{
    Level,
    LevelAndReference,
    AllLevels,
}

/// <summary>One result: an estimate with its limits, or a test.</summary>
/// <param name="Measure">The measure's id.</param>
/// <param name="Method">The method's id.</param>
/// <param name="Exposure">The level, several joined by +, or null for all.</param>
/// <param name="Stratum">The stratum, or null for a summary or the collapsed table.</param>
public sealed record CatalogueRow(string Measure, string Method, string? Exposure, string? Stratum)
{
    /// <summary>Null if the row is a test.</summary>
    public Estimate? Estimate { get; init; }

    /// <summary>Null unless the row is a test.</summary>
    public ChiSquareTest? Test { get; init; }

    /// <summary>The measure in words.</summary>
    public string Title { get; init; } = "";

    /// <summary>Whether the method is the recommended one of its measure.</summary>
    public bool IsDefault { get; init; }

    public RowBasis Basis { get; init; }

    /// <summary>Whether only totals over the strata enter the row.</summary>
    public bool IsCrude { get; init; }
}
