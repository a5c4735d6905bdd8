namespace EpiReports.Surveillance.FollowUp;

/// <summary>The follow-up so far of the people who share a <see cref="GroupKey"/>.</summary>
public sealed class GroupTally
{
    private readonly CohortTally _cohort;
    private readonly LexisGrid _grid;

    // A row for each age band, made when someone first reaches it.
    private readonly TallyCell[]?[] _rows;

    internal GroupTally(CohortTally cohort, LexisGrid grid)
    {
        _cohort = cohort;
        _grid = grid;
        _rows = new TallyCell[grid.Ages.Length + 1][];
        cohort.Reserve(_rows.Length);
    }

    internal long People { get; private set; }

    internal long PeopleWithoutFollowUp { get; private set; }

    internal long CasesWithoutFollowUp { get; private set; }

    internal IReadOnlyList<TallyCell[]?> Rows => _rows;

    /// <summary>Counts a person, who must have no <see cref="Person.Fault"/>.</summary>
    public void Add(in Person person)
    {
        People++;
        if (person.Exit > person.Entry)
        {
            _grid.Follow(person, this);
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
        for (int age = 0; age < _rows.Length; age++)
        {
            TallyCell[] cells = other._rows[age] ?? [];
            for (int i = 0; i < cells.Length; i++)
            {
                ref TallyCell cell = ref Row(age)[i];
                cell.Ticks = checked(cell.Ticks + cells[i].Ticks);
                cell.Cases += cells[i].Cases;
            }
        }
    }

    internal TallyCell[] Row(int age) => _rows[age] ?? NewRow(age);

    private TallyCell[] NewRow(int age)
    {
        _cohort.Reserve(_grid.RowLength);
        return _rows[age] = new TallyCell[_grid.RowLength];
    }
}

internal struct TallyCell
{
    public long Ticks;
    public long Cases;
}
