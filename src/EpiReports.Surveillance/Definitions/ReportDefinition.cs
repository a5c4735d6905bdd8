using EpiReports.Statistics;

namespace EpiReports.Surveillance.Definitions;

/// <summary>What every report's definition says, whatever its design.</summary>
public abstract record ReportDefinition
{
    /// <summary>The file's name without its extension.</summary>
    public required string Name { get; init; }

    public required string Title { get; init; }

    /// <summary>Null for a report that runs on demand only.</summary>
    public Schedule? Schedule { get; init; }

    public ConfidenceLevel Confidence { get; init; } = ConfidenceLevel.NinetyFive;

    /// <summary>The level or group that the others are compared with. In a registry, null is all other groups together.</summary>
    public string? Reference { get; init; }

    /// <summary>Counts from 1 to one less than this are withheld; 0 shows all.</summary>
    public int HideBelow { get; init; } = 5;

    /// <summary>Figures on fewer cases are marked.</summary>
    public int UnreliableBelow { get; init; } = 20;

    /// <summary>The person-years in the unit of printed rates.</summary>
    public double Per { get; init; } = 100_000;

    public EventKind Event { get; init; } = EventKind.Incidence;

    /// <summary>The sections in their order; null for all that apply.</summary>
    public IReadOnlyList<Section>? Sections { get; init; }

    public string? Organisation { get; init; }

    /// <summary>The path of a PNG or JPEG file, relative to the definition.</summary>
    public string? Logo { get; init; }

    public Paper Paper { get; init; } = Paper.A4;

    /// <summary>Markdown paragraphs that open a section.</summary>
    public IReadOnlyDictionary<Section, string> Text { get; init; } = new Dictionary<Section, string>();

    public Delivery Delivery { get; init; } = new();

    /// <summary>Whether a run may go on when the source returns over 20% fewer cases than it did last time.</summary>
    public bool AllowFewerCases { get; init; }

    /// <summary>The roles that may see the report on the web. Empty for every reader.</summary>
    public IReadOnlyList<string> Roles { get; init; } = [];

    /// <summary>Where a key stands, as "file:line", for faults that only the data bring out.</summary>
    public IReadOnlyDictionary<string, string> KeyPlaces { get; init; } = new Dictionary<string, string>();

    public string PlaceOf(string key) => KeyPlaces.GetValueOrDefault(key, $"{Name}.yaml");
}

/// <summary>One of a definition's queries.</summary>
/// <param name="Name">Its key under <c>queries</c>.</param>
/// <param name="Sql">The user's text, which may use <c>@as_of</c>.</param>
/// <param name="Location">"file:line".</param>
public sealed record SourceQuery(string Name, string Sql, string Location)
{
    /// <summary>The query as an error names it.</summary>
    public string Place => $"{Location}: query '{Name}'";
}

/// <summary>Five cron fields as in Unix, or Quartz's six with seconds, read in a time zone.</summary>
public sealed record Schedule(string Cron, string TimeZone = "UTC");

/// <summary>Where a run's files go besides the store.</summary>
public sealed record Delivery(string? Folder = null, MailDelivery? Email = null);

public sealed record MailDelivery(IReadOnlyList<string> To, MailWhen When = MailWhen.Always);

public enum MailWhen
{
    Always,
    Changed,
}

public enum EventKind
{
    Incidence,
    Mortality,
}

public enum Paper
{
    A4,
    Letter,
}
