namespace EpiReports.Surveillance.Disclosure;

/// <summary>
/// A beam search for the cheapest valid perturbation that changes one count. Each step undoes the change to a count that would
/// have to be hidden, by moving a case in another cell under it. A poor search hides more than it need, but never too little.
/// </summary>
internal sealed class PerturbationSearch(CountGraph graph, PerturbedTable table)
{
    // The narrowest totals are tried first, since undoing one of those undoes the wider ones over it too.
    private const int MostCountsToUndo = 6;

    private readonly List<Perturbation> extensions = [];
    private readonly HashSet<long> seen = [];
    private int target;
    private Perturbation? cheapest;

    private bool IsDone => cheapest?.Cost.Price == 0;

    /// <summary>Null if it finds no valid one.</summary>
    public Perturbation? Find(int count, SearchEffort effort)
    {
        target = count;
        cheapest = null;
        seen.Clear();
        extensions.Clear();
        table.LayOut(null);
        ReadOnlySpan<int> cells = graph.CellsUnder(count);
        ReadOnlySpan<int> starts = Around(cells, OccupiedAmong(cells), effort.Reach);
        KeepBest(null, starts, -1, (effort.Width + 1) / 2);
        KeepBest(null, starts, 1, effort.Width / 2);
        for (int depth = 1; depth < effort.Depth && !IsDone; depth++)
        {
            Perturbation[] beam = [.. extensions.OrderBy(extension => extension.Cost.Price).Take(effort.Width)];
            extensions.Clear();
            foreach (Perturbation perturbation in beam.TakeWhile(_ => !IsDone))
            {
                Extend(perturbation, effort);
            }
        }

        return cheapest;
    }

    private static ReadOnlySpan<int> Around(ReadOnlySpan<int> cells, int centre, int reach)
    {
        if (cells.Length <= reach)
        {
            return cells;
        }

        int position = cells.BinarySearch(centre);
        int first = Math.Clamp((position < 0 ? ~position : position) - (reach / 2), 0, cells.Length - reach);
        return cells.Slice(first, reach);
    }

    private int OccupiedAmong(ReadOnlySpan<int> cells)
    {
        int index = 0;
        while (index < cells.Length - 1 && graph.Values[cells[index]] == 0)
        {
            index++;
        }

        return cells[index];
    }

    private void Extend(Perturbation perturbation, SearchEffort effort)
    {
        table.LayOut(perturbation);
        int keep = Math.Max(1, effort.Width / 4);
        IEnumerable<PerturbedTable.Change> costly = table.Changes()
            .Where(change => table.IsCostly(change.Node))
            .OrderBy(change => graph.IsEquality(change.Node) ? 0 : graph.CellsUnder(change.Node).Length);
        foreach (var (node, cell) in costly.Take(MostCountsToUndo))
        {
            int undo = -Math.Sign(table.ChangeOf(node));
            if (graph.IsEquality(node))
            {
                var (left, right) = graph.SidesOf(node);
                KeepBest(perturbation, Around(graph.CellsUnder(left.Index), cell, effort.Reach), undo, keep);
                KeepBest(perturbation, Around(graph.CellsUnder(right.Index), cell, effort.Reach), -undo, keep);
            }
            else
            {
                KeepBest(perturbation, Around(graph.CellsUnder(node), cell, effort.Reach), undo, keep);
            }
        }
    }

    /// <summary>Tries one step in each cell. Keeping a few for each count, not the best overall, varies the beam.</summary>
    private void KeepBest(Perturbation? before, ReadOnlySpan<int> cells, int step, int keep)
    {
        Span<int> bestCells = stackalloc int[keep];
        Span<Cost> bestCosts = stackalloc Cost[keep];
        bestCosts.Fill(new Cost(int.MaxValue, 0));
        Cost soFar = before?.Cost ?? default;
        foreach (int cell in cells)
        {
            if (!table.Allows(cell, step))
            {
                continue;
            }

            Cost cost = soFar + table.CostOfStep(cell, step);
            bool isCheapest = cost.Violations == 0 && (cheapest is null || cost.Price < cheapest.Cost.Price);
            if ((!isCheapest && cost.Price >= bestCosts[^1].Price) || RestoresTarget(cell, step))
            {
                continue;
            }

            cheapest = isCheapest ? new Perturbation(before, cell, step, cost) : cheapest;
            for (int rank = keep - 1; rank >= 0 && cost.Price < bestCosts[rank].Price; rank--)
            {
                int next = Math.Min(rank + 1, keep - 1);
                (bestCells[next], bestCosts[next]) = (bestCells[rank], bestCosts[rank]);
                (bestCells[rank], bestCosts[rank]) = (cell, cost);
            }
        }

        for (int rank = 0; rank < keep && bestCosts[rank].Price < int.MaxValue; rank++)
        {
            var extension = new Perturbation(before, bestCells[rank], step, bestCosts[rank]);
            if (seen.Add(extension.Signature))
            {
                extensions.Add(extension);
            }
        }
    }

    private bool RestoresTarget(int cell, int step) =>
        table.ChangeOf(target) + step == 0 && graph.CellsUnder(target).BinarySearch(cell) >= 0;
}
