namespace EpiReports.Surveillance.Disclosure;

/// <summary>One perturbation at a time, laid over the true table so that the cost of a further step is quick to sum.</summary>
internal sealed class PerturbedTable
{
    private const int Penalty = 400;

    private readonly CountGraph graph;
    private readonly int[] prices;
    private readonly int[] changes;
    private readonly int[] cellChanges;
    private readonly List<Change> changed = [];

    // What raising and lowering each node by one would add to the cost, side by side.
    private readonly Cost[] stepCosts;

    public PerturbedTable(CountGraph graph, int[] prices)
    {
        this.graph = graph;
        this.prices = [.. prices];
        changes = new int[graph.NodeCount];
        cellChanges = new int[graph.NodeCount];
        stepCosts = new Cost[2 * graph.NodeCount];
        for (int node = 0; node < graph.NodeCount; node++)
        {
            Reprice(node);
        }
    }

    /// <summary>What it costs to hide a count: nothing if it is hidden already, or never printed.</summary>
    public int PriceOf(int count) => prices[count];

    public void SetPrice(int count, int price)
    {
        prices[count] = price;
        Reprice(count);
    }

    /// <summary>Replaces the perturbation that is laid out. Null gives the true table.</summary>
    public void LayOut(Perturbation? perturbation)
    {
        foreach (Change change in changed)
        {
            changes[change.Node] = 0;
            cellChanges[change.Cell] = 0;
            Reprice(change.Node);
        }

        changed.Clear();
        for (Perturbation? last = perturbation; last is not null; last = last.Before)
        {
            cellChanges[last.Cell] += last.Step;
            foreach (Effect effect in graph.EffectsOf(last.Cell))
            {
                changed.Add(new Change(effect.Node, last.Cell));
                changes[effect.Node] += last.Step * effect.Sign;
                Reprice(effect.Node);
            }
        }
    }

    /// <summary>The nodes that differ from the truth, each with the latest cell that changed it.</summary>
    public IEnumerable<Change> Changes() => changed.Where(change => changes[change.Node] != 0).DistinctBy(change => change.Node);

    public int ChangeOf(int node) => changes[node];

    public bool IsCostly(int node) => CostOf(node, changes[node]).Price > 0;

    /// <summary>A cell cannot fall below zero, and undoing a step leads nowhere.</summary>
    public bool Allows(int cell, int step) => cellChanges[cell] * step >= 0 && graph.Values[cell] + cellChanges[cell] + step >= 0;

    public Cost CostOfStep(int cell, int step)
    {
        Cost cost = default;
        foreach (Effect effect in graph.EffectsOf(cell))
        {
            cost += stepCosts[(2 * effect.Node) + (step == effect.Sign ? 0 : 1)];
        }

        return cost;
    }

    private void Reprice(int node)
    {
        Cost now = CostOf(node, changes[node]);
        stepCosts[2 * node] = CostOf(node, changes[node] + 1) - now;
        stepCosts[(2 * node) + 1] = CostOf(node, changes[node] - 1) - now;
    }

    private Cost CostOf(int node, int change)
    {
        if (change == 0)
        {
            return default;
        }

        bool violates = graph.IsEquality(node) || graph.Values[node] + change < 1;
        return violates ? new Cost(prices[node] + Penalty, 1) : new Cost(prices[node], 0);
    }

    internal sealed record Change(int Node, int Cell);
}
