namespace EpiReports.Surveillance.Disclosure;

/// <summary>What one more case in a cell does to a count that readers can know, or to an equality.</summary>
/// <param name="Node">A count's index, or for an equality one past those.</param>
/// <param name="Sign">−1 on the right side of an equality, else 1.</param>
internal readonly record struct Effect(int Node, int Sign);

/// <summary>
/// Linked counts, indexed both ways: the cells under each count, and the effects of each cell. Cells that readers know to be
/// zero cannot change, and are left out.
/// </summary>
internal sealed class CountGraph
{
    private readonly LinkedCounts counts;
    private readonly int[][] cellsUnder;
    private readonly Effect[] effects;
    private readonly int[] firstEffect;

    public CountGraph(LinkedCounts counts)
    {
        this.counts = counts;
        Values = [.. Enumerable.Range(0, counts.Count).Select(index => counts.ValueOf(new CountId(index)))];
        cellsUnder = FindCells(KnownZeros());

        firstEffect = new int[counts.Count + 1];
        ForEachEffect((cell, _) => firstEffect[cell + 1]++);
        for (int cell = 0; cell < counts.Count; cell++)
        {
            firstEffect[cell + 1] += firstEffect[cell];
        }

        effects = new Effect[firstEffect[^1]];
        int[] next = [.. firstEffect];
        ForEachEffect((cell, effect) => effects[next[cell]++] = effect);
    }

    /// <summary>The counts, and after them the equalities.</summary>
    public int NodeCount => counts.Count + counts.Equalities.Count;

    public long[] Values { get; }

    public bool IsEquality(int node) => node >= Values.Length;

    public (CountId Left, CountId Right) SidesOf(int equality) => counts.Equalities[equality - Values.Length];

    /// <summary>In rising order.</summary>
    public ReadOnlySpan<int> CellsUnder(int count) => cellsUnder[count];

    public ReadOnlySpan<Effect> EffectsOf(int cell) => effects.AsSpan(firstEffect[cell]..firstEffect[cell + 1]);

    private bool IsKnowable(int count) => counts.ExposureOf(new CountId(count)) != Exposure.Unseen;

    private bool[] KnownZeros()
    {
        var isZero = new bool[Values.Length];
        for (int count = Values.Length - 1; count >= 0; count--)
        {
            isZero[count] |= Values[count] == 0 && IsKnowable(count);
            foreach (int part in isZero[count] ? counts.PartsOf(count) : [])
            {
                isZero[part] = true;
            }
        }

        return isZero;
    }

    private int[][] FindCells(bool[] isKnownZero)
    {
        var cells = new int[Values.Length][];
        var gathered = new List<int>();
        for (int count = 0; count < cells.Length; count++)
        {
            gathered.Clear();
            foreach (int part in counts.PartsOf(count))
            {
                gathered.AddRange(cells[part]);
            }

            if (counts.PartsOf(count).IsEmpty && !isKnownZero[count])
            {
                gathered.Add(count);
            }

            gathered.Sort();
            cells[count] = [.. gathered];
        }

        return cells;
    }

    private void ForEachEffect(Action<int, Effect> visit)
    {
        void Visit(int count, Effect effect)
        {
            foreach (int cell in cellsUnder[count])
            {
                visit(cell, effect);
            }
        }

        foreach (int count in Enumerable.Range(0, Values.Length).Where(IsKnowable))
        {
            Visit(count, new Effect(count, 1));
        }

        foreach (var (index, (left, right)) in counts.Equalities.Index())
        {
            Visit(left.Index, new Effect(Values.Length + index, 1));
            Visit(right.Index, new Effect(Values.Length + index, -1));
        }
    }
}
