namespace EpiReports.Surveillance.Changes;

/// <summary>What changed from one run to a later one. It holds no small difference, and is stored with the later run.</summary>
public sealed record ReportChanges
{
    public required string EarlierRun { get; init; }

    public required DateOnly EarlierAsOf { get; init; }

    public bool DefinitionChanged { get; init; }

    /// <summary>Whether person-years, totals or controls differ.</summary>
    public bool PopulationChanged { get; init; }

    public bool ReferenceRatesChanged { get; init; }

    /// <summary>Over everything that the queries returned. A case that moved between cells is both removed and added.</summary>
    public CaseChange Cases { get; init; } = new("", 0, 0);

    /// <summary>Only the outcomes whose cases changed, in natural order. So too the groups and years.</summary>
    public IReadOnlyList<CaseChange> ByOutcome { get; init; } = [];

    public IReadOnlyList<CaseChange> ByGroup { get; init; } = [];

    public IReadOnlyList<CaseChange> ByYear { get; init; } = [];

    public IReadOnlyList<MarkedResult> NewlyMarked { get; init; } = [];

    public IReadOnlyList<MarkedResult> NoLongerMarked { get; init; } = [];

    public bool AnythingChanged => DefinitionChanged || PopulationChanged || ReferenceRatesChanged || Cases.Changed;

    public static ReportChanges Between(ComparedRun earlier, ComparedRun later) => RunComparison.Compare(earlier, later);
}

/// <summary>The cases added to and removed from an outcome, group or year. Null is some, but withheld.</summary>
public sealed record CaseChange(string Label, long? Added, long? Removed)
{
    public bool Changed => Added != 0 || Removed != 0;
}

/// <summary>A result marked for review. An empty key means all together.</summary>
public sealed record MarkedResult(string Outcome, string Group, string Sex);
