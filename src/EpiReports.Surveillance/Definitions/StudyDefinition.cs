namespace EpiReports.Surveillance.Definitions;

/// <summary>A report that compares exposure levels within strata. It has either counts or people to follow up.</summary>
public sealed record StudyDefinition : ReportDefinition
{
    public required Design Design { get; init; }

    public SourceQuery? Counts { get; init; }

    public FollowUpDefinition? FollowUp { get; init; }

    /// <summary>The exposure levels in rising order. Null for natural order and no trend test.</summary>
    public IReadOnlyList<string>? Levels { get; init; }
}

/// <summary>How a table of people with dates becomes person-years.</summary>
public sealed record FollowUpDefinition
{
    public required SourceQuery People { get; init; }

    public SourceQuery? ReferenceRates { get; init; }

    public required IReadOnlyList<double> AgeBreaks { get; init; }

    public required IReadOnlyList<double> PeriodBreaks { get; init; }

    /// <summary>Empty if follow-up is not split by time since entry.</summary>
    public IReadOnlyList<double> SinceEntryBreaks { get; init; } = [];

    /// <summary>Columns to stratify by, besides age and period.</summary>
    public IReadOnlyList<string> AdjustFor { get; init; } = [];

    /// <summary>Whether time past the last period of the rates is an error, rather than given the last rates.</summary>
    public bool RefuseBeyondRates { get; init; }
}
