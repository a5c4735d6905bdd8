namespace EpiReports.Surveillance.FollowUp;

/// <summary>The follow-up so far of the people who share a <see cref="GroupKey"/>.</summary>
public sealed class GroupTally
{
    private readonly CohortTally cohort;
    private readonly LexisGrid grid;

    // A row for each age band, made when someone first reaches it.
    private readonly TallyCell[]?[] rows;

    internal GroupTally(CohortTally cohort, LexisGrid grid)
    {
        this.cohort = cohort;
        this.grid = grid;
        rows = new TallyCell[grid.Ages.Length + 1][];
        cohort.Reserve(rows.Length);
    }

    internal long People { get; private set; }

    internal long PeopleWithoutFollowUp { get; private set; }

    internal long CasesWithoutFollowUp { get; private set; }

    internal IReadOnlyList<TallyCell[]?> Rows => rows;

    /// <summary>Counts a person, who must have no <see cref="Person.Fault"/>.</summary>
    public void Add(in Person person)
    {
        People++;
        if (person.Exit > person.Entry)
        {
            grid.Follow(person, this);
            return;
        }

        PeopleWithoutFollowUp++;
        CasesWithoutFollowUp += person.Event ? 1 : 0;
    }

    internal void Add(GroupTally other)
    {
        People += other.People;
        PeopleWithoutFollowUp += other.PeopleWithoutFollowUp;
        CasesWithoutFollowUp += other.CasesWithoutFollowUp;
        for (int age = 0; age < rows.Length; age++)
        {
            TallyCell[] cells = other.rows[age] ?? [];
            for (int i = 0; i < cells.Length; i++)
            {
                ref TallyCell cell = ref Row(age)[i];
                cell.Ticks = checked(cell.Ticks + cells[i].Ticks);
                cell.Cases += cells[i].Cases;
            }
        }
    }

    internal TallyCell[] Row(int age) => rows[age] ?? NewRow(age);

    private TallyCell[] NewRow(int age)
    {
        cohort.Reserve(grid.RowLength);
        return rows[age] = new TallyCell[grid.RowLength];
    }
}

internal struct TallyCell
{
    public long Ticks;
    public long Cases;
}
