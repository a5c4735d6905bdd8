using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Surveillance.Registry;

/// <summary>
/// A registry's protected findings. Wherever an outcome, group or sex is named, the empty string means all together.
/// Rates are per person-year.
/// </summary>
public sealed class PublishedRegistry : PublishedReport
{
    private readonly Dictionary<(string Outcome, string Group, string Sex), RegistryFinding> findingsByKey;
    private readonly Dictionary<(string Outcome, string Group, string Sex), Trend> trendsByKey;

    internal PublishedRegistry(
        RegistryDefinition definition,
        RegistrySnapshot snapshot,
        IReadOnlyList<RegistryFinding> findings,
        IReadOnlyList<Trend> trends)
        : base(definition, snapshot)
    {
        Definition = definition;
        GroupColumn = snapshot.GroupColumn;
        Findings = findings;
        Trends = trends;
        findingsByKey = findings.ToDictionary(finding => (finding.Outcome, finding.Group, finding.Sex));
        trendsByKey = trends.ToDictionary(trend => (trend.Outcome, trend.Group, trend.Sex));
    }

    public new RegistryDefinition Definition { get; }

    /// <summary>What the groups are, such as "area"; null for a single group.</summary>
    public string? GroupColumn { get; }

    /// <summary>In natural order, without the total; none if the data have no such column. So too the groups and sexes.</summary>
    public required IReadOnlyList<string> Outcomes { get; init; }

    public required IReadOnlyList<string> Groups { get; init; }

    public required IReadOnlyList<string> Sexes { get; init; }

    /// <summary>The first year of the main tables.</summary>
    public required int FirstYear { get; init; }

    public required int LastYear { get; init; }

    /// <summary>Whether the main tables include years after <c>complete_through</c>.</summary>
    public bool IsProvisional => LastYear > Definition.CompleteThrough;

    /// <summary>The age bands of the analysis, in order.</summary>
    public required IReadOnlyList<AgeBand> Bands { get; init; }

    /// <summary>The standard's weight for each band, unscaled.</summary>
    public required IReadOnlyList<double> Weights { get; init; }

    /// <summary>A finding for each outcome, group and sex, with their totals first.</summary>
    public IReadOnlyList<RegistryFinding> Findings { get; }

    /// <summary>By outcome and sex for all groups, and by group for all outcomes and sexes.</summary>
    public IReadOnlyList<Trend> Trends { get; }

    /// <summary>For all outcomes and groups: by sex, the total first, and then by age.</summary>
    public required IReadOnlyList<AgeSpecificRate> AgeSpecificRates { get; init; }

    /// <summary>How many findings were tested for review marks.</summary>
    public required int Comparisons { get; init; }

    /// <summary>Whether the groups whose totals are shown vary more than Poisson counts would.</summary>
    public required bool GroupsAreOverdispersed { get; init; }

    /// <summary>Null for the sex that is not at risk of an outcome.</summary>
    public RegistryFinding? Finding(string outcome = "", string group = "", string sex = "") =>
        findingsByKey.GetValueOrDefault((outcome, group, sex));

    /// <summary>Null for a combination that has no yearly figures.</summary>
    public Trend? Trend(string outcome = "", string group = "", string sex = "") =>
        trendsByKey.GetValueOrDefault((outcome, group, sex));

    private protected override IEnumerable<ResultRow> FindingRows() =>
        Findings.SelectMany(finding => finding.Rows())
            .Concat(Trends.SelectMany(trend => trend.Rows()))
            .Concat(AgeSpecificRates.SelectMany(rate => rate.Rows()));
}
