namespace EpiReports.Surveillance.Snapshots;

/// <summary>
/// The counts that a run's queries returned, and never a person's record. It holds no date and its rows are in a fixed order,
/// so equal data give equal bytes.
/// </summary>
public abstract class Snapshot
{
    private protected Snapshot()
    {
    }

    /// <summary>Every case that the queries returned, in the tables or not.</summary>
    public abstract long TotalCases { get; }

    /// <summary>The cases in their finest cells, for finding what changed between runs.</summary>
    internal abstract IEnumerable<CaseCell> CaseCells();

    /// <summary>Whether the person-years, totals or controls equal those of another snapshot.</summary>
    internal abstract bool HasSamePopulation(Snapshot other);

    internal abstract bool HasSameReferenceRates(Snapshot other);

    internal abstract void Write(BinaryWriter writer);
}
