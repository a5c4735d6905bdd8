namespace EpiReports.Surveillance.Disclosure;

/// <summary>
/// A beam search for the cheapest valid perturbation that changes one count. Each step undoes the change to a count that would
/// have to be hidden, by moving a case in another cell under it. A poor search hides more than it need, but never too little.
/// </summary>
/// <param name="graph">The counts.</param>
/// <param name="prices">What it costs to hide each count; zero if it is hidden already or never printed. The caller keeps it current.</param>
internal sealed class PerturbationSearch(CountGraph graph, int[] prices)
{
    private const int Penalty = 400;

    // The perturbation being extended, laid out by node and by cell.
    private readonly int[] changes = new int[graph.NodeCount];
    private readonly int[] cellChanges = new int[graph.NodeCount];
    private readonly List<(int Node, int Cell)> changed = [];
    private readonly List<Perturbation> extensions = [];
    private readonly HashSet<long> seen = [];

    private int target;
    private Perturbation? cheapest;

    /// <summary>Null if it finds no valid one.</summary>
    public Perturbation? Find(int count, SearchEffort effort)
    {
        target = count;
        cheapest = null;
        seen.Clear();
        extensions.Clear();
        ReadOnlySpan<int> cells = graph.CellsUnder(count);
        int keep = (effort.Width + 1) / 2;
        KeepBest(null, Around(cells, OccupiedAmong(cells), effort.Reach), -1, keep);
        KeepBest(null, Around(cells, OccupiedAmong(cells), effort.Reach), 1, keep);
        for (int depth = 1; depth < effort.Depth && cheapest?.Price != 0; depth++)
        {
            Perturbation[] beam = [.. extensions.OrderBy(extension => extension.Price).Take(depth == 1 ? 2 * keep : effort.Width)];
            extensions.Clear();
            foreach (Perturbation perturbation in beam.TakeWhile(_ => cheapest?.Price != 0))
            {
                Extend(perturbation, effort);
            }
        }

        return cheapest;
    }

    /// <summary>The counts that a perturbation changes.</summary>
    public int[] ChangedBy(Perturbation perturbation)
    {
        LayOut(perturbation);
        int[] counts = [.. changed.Select(change => change.Node).Where(node => changes[node] != 0).Distinct()];
        Clear(perturbation);
        return counts;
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
        LayOut(perturbation);
        int keep = Math.Max(1, effort.Width / 4);
        foreach (var (node, cell) in changed)
        {
            if (PriceOf(node, changes[node]) == 0)
            {
                continue;
            }

            int undo = -Math.Sign(changes[node]);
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

        Clear(perturbation);
    }

    /// <summary>Tries one step in each of the cells. Keeping a few from each count, not the best overall, keeps the beam varied.</summary>
    private void KeepBest(Perturbation? before, ReadOnlySpan<int> cells, int step, int keep)
    {
        Span<(long Price, int Violations, int Cell)> best = stackalloc (long, int, int)[keep];
        best.Fill((long.MaxValue, 0, -1));
        foreach (int cell in cells)
        {
            if (!TryStep(before, cell, step, out long price, out int violations))
            {
                continue;
            }

            if (violations == 0 && price < (cheapest?.Price ?? long.MaxValue))
            {
                cheapest = new Perturbation(before, cell, step, price, violations);
            }

            for (int rank = keep - 1; rank >= 0 && price < best[rank].Price; rank--)
            {
                best[Math.Min(rank + 1, keep - 1)] = best[rank];
                best[rank] = (price, violations, cell);
            }
        }

        foreach (var (price, violations, cell) in best)
        {
            var extension = new Perturbation(before, cell, step, price, violations);
            if (cell >= 0 && seen.Add(extension.Signature))
            {
                extensions.Add(extension);
            }
        }
    }

    private bool TryStep(Perturbation? before, int cell, int step, out long price, out int violations)
    {
        price = before?.Price ?? 0;
        violations = before?.Violations ?? 0;
        if (cellChanges[cell] * step < 0 || graph.Values[cell] + cellChanges[cell] + step < 0)
        {
            return false;
        }

        foreach (Effect effect in graph.EffectsOf(cell))
        {
            int from = changes[effect.Node];
            int to = from + (step * effect.Sign);
            if (to == 0 && effect.Node == target)
            {
                return false;
            }

            price += PriceOf(effect.Node, to) - PriceOf(effect.Node, from);
            violations += (Violates(effect.Node, to) ? 1 : 0) - (Violates(effect.Node, from) ? 1 : 0);
        }

        return true;
    }

    private int PriceOf(int node, int change) => change == 0 ? 0 : prices[node] + (Violates(node, change) ? Penalty : 0);

    private bool Violates(int node, int change) => change != 0 && (graph.IsEquality(node) || graph.Values[node] + change < 1);

    private void LayOut(Perturbation perturbation)
    {
        for (Perturbation? last = perturbation; last is not null; last = last.Before)
        {
            cellChanges[last.Cell] += last.Step;
            foreach (Effect effect in graph.EffectsOf(last.Cell))
            {
                if (changes[effect.Node] == 0)
                {
                    changed.Add((effect.Node, last.Cell));
                }

                changes[effect.Node] += last.Step * effect.Sign;
            }
        }
    }

    private void Clear(Perturbation perturbation)
    {
        for (Perturbation? last = perturbation; last is not null; last = last.Before)
        {
            cellChanges[last.Cell] = 0;
        }

        changed.ForEach(change => changes[change.Node] = 0);
        changed.Clear();
    }
}
