namespace EpiReports.Surveillance.FollowUp;

/// <summary>Person-years and the events in them.</summary>
public readonly record struct Experience(double PersonYears, long Cases)
{
    public bool IsEmpty => PersonYears == 0 && Cases == 0;
}

/// <summary>One cell of a table of follow-up. Its bands are indexes into the table's <see cref="Breaks"/>.</summary>
public sealed record FollowUpCell(
    GroupKey Group, int Age, int Period, int SinceEntry, double PersonYears, long Cases, double Expected);

/// <summary>A cohort's follow-up, split into cells, with everything that is not in them.</summary>
public sealed record FollowUpTable
{
    public required FollowUpPlan Plan { get; init; }

    /// <summary>The cells that have any time, by group, age, period and time since entry.</summary>
    public required IReadOnlyList<FollowUpCell> Cells { get; init; }

    /// <summary>Everyone who was read.</summary>
    public required long People { get; init; }

    /// <summary>The sum of the cells.</summary>
    public required Experience InTable { get; init; }

    /// <summary>Time before the first break of age, period or time since entry.</summary>
    public required Experience BeforeFirstBreak { get; init; }

    /// <summary>Those whose exit equals their entry.</summary>
    public required long PeopleWithoutFollowUp { get; init; }

    public required long CasesWithoutFollowUp { get; init; }

    /// <summary>The person-years in the table that lie past the rates' last period, and were given its rates.</summary>
    public required double PersonYearsBeyondRates { get; init; }
}
