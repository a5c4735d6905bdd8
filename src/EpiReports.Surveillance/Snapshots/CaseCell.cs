namespace EpiReports.Surveillance.Snapshots;

/// <summary>The cases of one cell. A key is empty if the report has no such column, and null if the value is unknown.</summary>
/// <param name="Outcome">The disease or cause.</param>
/// <param name="Group">The registry's group or the study's exposure level.</param>
/// <param name="Year">Null if unknown, and in studies.</param>
/// <param name="Stratum">Whatever else tells the cell from others.</param>
/// <param name="Cases">The count.</param>
internal sealed record CaseCell(string? Outcome, string? Group, int? Year, string Stratum, long Cases)
{
    /// <summary>
    /// The cells whose counts differ, each with the later count less the earlier. Any order gives the right answer, but in
    /// sorted snapshots the many equal cells meet and cancel without being looked up.
    /// </summary>
    public static IEnumerable<CaseCell> Differences(IEnumerable<CaseCell> earlier, IEnumerable<CaseCell> later)
    {
        var net = new Dictionary<CaseCell, long>();
        void Add(CaseCell cell, int sign)
        {
            CaseCell key = cell with { Cases = 0 };
            net[key] = net.GetValueOrDefault(key) + (sign * cell.Cases);
        }

        using IEnumerator<CaseCell> before = earlier.GetEnumerator();
        bool hasMore = before.MoveNext();
        foreach (CaseCell cell in later)
        {
            for (; hasMore && before.Current.Precedes(cell); hasMore = before.MoveNext())
            {
                Add(before.Current, -1);
            }

            if (hasMore && before.Current == cell)
            {
                hasMore = before.MoveNext();
            }
            else
            {
                Add(cell, 1);
            }
        }

        for (; hasMore; hasMore = before.MoveNext())
        {
            Add(before.Current, -1);
        }

        return net.Where(cell => cell.Value != 0).Select(cell => cell.Key with { Cases = cell.Value });
    }

    private bool Precedes(CaseCell other)
    {
        int order = string.CompareOrdinal(Outcome, other.Outcome);
        order = order != 0 ? order : string.CompareOrdinal(Group, other.Group);
        return (order != 0 ? order : string.CompareOrdinal(Stratum, other.Stratum)) < 0;
    }
}
