using EpiReports.Surveillance.Ages;

namespace EpiReports.Surveillance.Definitions;

/// <summary>A report on a registry's cases and the population that they arose in.</summary>
public sealed record RegistryDefinition : ReportDefinition
{
    public required SourceQuery Cases { get; init; }

    public required SourceQuery Population { get; init; }

    /// <summary>Outside rates for the expected cases; without them the rates of all groups together serve.</summary>
    public SourceQuery? ReferenceRates { get; init; }

    /// <summary>The column whose values are the groups. Null is <c>area</c> if there is one, else a single group.</summary>
    public string? CompareBy { get; init; }

    public YearWindow Years { get; init; } = new();

    /// <summary>Later years are provisional.</summary>
    public int? CompleteThrough { get; init; }

    public StandardPopulation Standard { get; init; } = StandardPopulation.World1960;

    /// <summary>The ages analysed: <c>{from: 0, to: 64}</c> is the band 0 up to 65. Null for all ages.</summary>
    public AgeBand? Ages { get; init; }

    public UnknownAgePolicy UnknownAge { get; init; } = UnknownAgePolicy.Exclude;

    public IReadOnlyDictionary<string, OutcomeRule> Outcomes { get; init; } = new Dictionary<string, OutcomeRule>();

    /// <summary>Whether each group gets a PDF of its own.</summary>
    public bool Split { get; init; }
}

/// <summary>The years of the main tables, inclusive. An end that is not given is the first or last year with cases.</summary>
public sealed record YearWindow(int? From = null, int? To = null, int? Last = null);

/// <summary>What is special about one outcome.</summary>
/// <param name="Sex">The only sex at risk, as the data spell it.</param>
/// <param name="InTotal">Whether the total of outcomes includes it.</param>
public sealed record OutcomeRule(string? Sex = null, bool InTotal = true);

/// <summary>How cases of unknown age enter standardised and cumulative rates.</summary>
public enum UnknownAgePolicy
{
    /// <summary>The rates rest on the cases of known age.</summary>
    Exclude,

    /// <summary>The rates are multiplied by all cases over the cases of known age.</summary>
    Scale,
}
