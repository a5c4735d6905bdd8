using EpiReports.Surveillance.FollowUp;

namespace EpiReports.Surveillance.Studies;

/// <summary>What a snapshot keeps of a <see cref="FollowUpTable"/> besides its strata.</summary>
public sealed record CohortRecord
{
    /// <summary>The same time and cases as the strata hold, divided by time since entry. Empty without such breaks.</summary>
    public required IReadOnlyList<StudyCount> SinceEntry { get; init; }

    public required long People { get; init; }

    public required Experience BeforeFirstBreak { get; init; }

    /// <summary>Of people whose exposure, or whose value in a column to adjust for, is null.</summary>
    public required Experience UnknownGroup { get; init; }

    public required long PeopleWithoutFollowUp { get; init; }

    public required long CasesWithoutFollowUp { get; init; }

    public required double PersonYearsBeyondRates { get; init; }

    /// <summary>The first year past the outside rates; 0 without those.</summary>
    public required double EndOfRates { get; init; }

    /// <summary>Changes whenever an outside rate does; empty without those.</summary>
    public required string RatesDigest { get; init; }

    internal long CasesLeftOut => BeforeFirstBreak.Cases + UnknownGroup.Cases + CasesWithoutFollowUp;
}
