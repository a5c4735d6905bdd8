using EpiReports.Statistics;

namespace EpiReports.Surveillance.Catalogue;

/// <summary>Which rows of the catalogue to compute, and how.</summary>
public sealed record CatalogueRequest
{
    public ConfidenceLevel Confidence { get; init; } = ConfidenceLevel.NinetyFive;

    /// <summary>The ids of the measures, or null for all.</summary>
    public IReadOnlyCollection<string>? Measures { get; init; }

    /// <summary>The ids of the methods, or null for all.</summary>
    public IReadOnlyCollection<string>? Methods { get; init; }

    public bool DefaultMethodsOnly { get; init; }

    /// <summary>Whether each stratum gets its own rows, besides the summaries and the collapsed table.</summary>
    public bool EachStratum { get; init; } = true;

    public StandardWeights Standard { get; init; }

    /// <summary>Levels, other than the reference, whose joint fractions are wanted as well. Empty for none.</summary>
    public IReadOnlyCollection<string> JointLevels { get; init; } = [];

    /// <summary>The levels in rising order, for the trend test. Null for the table's own order.</summary>
    public IReadOnlyList<string>? TrendOrder { get; init; }
}
