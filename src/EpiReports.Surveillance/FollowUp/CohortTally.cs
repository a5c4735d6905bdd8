namespace EpiReports.Surveillance.FollowUp;

/// <summary>What to make of a cohort.</summary>
/// <param name="Place">The file or query of people, as an error names it.</param>
/// <param name="Breaks">The table's bands.</param>
/// <param name="By">The columns whose values the table keeps apart.</param>
/// <param name="Rates">Outside rates, if expected cases are wanted.</param>
/// <param name="RefuseBeyondRates">Whether time past the rates' last period is an error, rather than given its rates.</param>
public sealed record FollowUpPlan(
    string Place, Breaks Breaks, IReadOnlyList<string> By, ReferenceRates? Rates = null, bool RefuseBeyondRates = false)
{
    /// <summary>The columns of a person's key: <see cref="By"/>, then those that only the rates need.</summary>
    public IReadOnlyList<string> KeyColumns => [.. By, .. (Rates?.Columns ?? []).Except(By, StringComparer.OrdinalIgnoreCase)];
}

/// <summary>
/// Counts follow-up as people stream past, in memory that depends on the number of cells alone. One thread may use a
/// tally; several threads each fill their own and add them together.
/// </summary>
public sealed class CohortTally(FollowUpPlan plan, TimeScale scale)
{
    /// <summary>At 16 bytes a cell, this is about 300 MiB.</summary>
    private const long MostCells = 20_000_000;
    private const int MostGroups = 50_000;

    private readonly LexisGrid grid = new(plan.Breaks, plan.Rates, scale);
    private readonly Dictionary<GroupKey, GroupTally> groups = [];
    private long reserved;

    public GroupTally Group(GroupKey key)
    {
        if (!groups.TryGetValue(key, out GroupTally? group))
        {
            if (groups.Count == MostGroups)
            {
                throw new BadInputException(
                    plan.Place, $"The people fall into over {MostGroups:N0} groups. Group by columns with fewer values.");
            }

            groups[key] = group = new GroupTally(this, grid);
        }

        return group;
    }

    /// <summary>Adds a tally that was made with the same plan and scale.</summary>
    public void Add(CohortTally other)
    {
        foreach (var (key, group) in other.groups)
        {
            Group(key).Add(group);
        }
    }

    /// <exception cref="BadInputException">Some time in the table has no rate.</exception>
    public FollowUpTable ToTable() => new TableBuilder(plan, grid).Build(groups);

    internal void Reserve(int cells)
    {
        reserved += cells;
        if (reserved > MostCells)
        {
            throw new BadInputException(
                plan.Place,
                $"The table needs over {MostCells:N0} cells. Use fewer breaks, or group by columns with fewer values.");
        }
    }
}
