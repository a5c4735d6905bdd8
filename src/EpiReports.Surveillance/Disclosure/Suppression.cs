namespace EpiReports.Surveillance.Disclosure;

/// <summary>
/// Chooses the counts to hide: the small ones, and enough others that none of those can be worked out.
/// </summary>
/// <remarks>
/// Each small count gets a witness: another table of whole numbers that gives it a different value, agrees with every shown
/// count and every zero, and keeps each hidden count at 1 or more. The counts in which the witness differs are hidden. No method
/// of arithmetic can then tell the two tables apart, which covers linked tables and runs of ones alike.
/// </remarks>
internal sealed class Suppression
{
    // A count that more witnesses need than this is not worth trying to show again.
    private const int MostWitnessesToReplace = 6;

    // Sums of prices stay far from overflowing.
    private const int HighestPrice = 100_000;

    private readonly LinkedCounts counts;
    private readonly CountGraph graph;
    private readonly PerturbedTable table;
    private readonly PerturbationSearch search;
    private readonly bool[] isSecret;
    private readonly int[] fullPrices;

    // For each count, the witnesses that change it. A witness is the list of the counts that it changes.
    private readonly List<int[]>?[] witnesses;
    private long totalPrice;

    private Suppression(LinkedCounts counts, bool[] isSecret)
    {
        this.counts = counts;
        this.isSecret = isSecret;
        graph = new CountGraph(counts);
        fullPrices = [.. Enumerable.Range(0, graph.NodeCount).Select(FullPriceOf)];
        table = new PerturbedTable(graph, fullPrices);
        witnesses = new List<int[]>?[counts.Count];
        search = new PerturbationSearch(graph, table);
    }

    public static Protection Protect(LinkedCounts counts, int hideBelow)
    {
        var isSecret = new bool[counts.Count];
        for (int index = 0; index < counts.Count; index++)
        {
            var count = new CountId(index);
            bool isSensitive = counts.ValueOf(count) < hideBelow || counts.IsWithheld(count);
            isSecret[index] = isSensitive && counts.ValueOf(count) > 0 && counts.ExposureOf(count) != Exposure.Unseen;
        }

        return new Protection(counts, hideBelow, isSecret.Contains(true) ? new Suppression(counts, isSecret).Choose() : isSecret);
    }

    private bool[] Choose()
    {
        IEnumerable<int> all = Enumerable.Range(0, counts.Count);
        if (!all.Where(count => isSecret[count]).All(secret => IsWitnessed(secret) || Witness(secret) is not null))
        {
            // Twice the true table is a witness for every count.
            return [.. graph.Values.Select(value => value > 0)];
        }

        // Early witnesses were chosen before the later ones had made other counts free.
        foreach (int count in all.Where(count => fullPrices[count] > 0).OrderByDescending(count => fullPrices[count]))
        {
            TryToShow(count);
        }

        return [.. all.Select(IsWitnessed)];
    }

    /// <summary>Small before large, inner cells before totals, and then by the worth that the caller gave.</summary>
    private int FullPriceOf(int node)
    {
        var count = new CountId(node);
        if (graph.IsEquality(node) || isSecret[node] || counts.ExposureOf(count) != Exposure.Printed)
        {
            return 0;
        }

        int size = (int)long.Log2(graph.Values[node]);
        int breadth = int.Log2(graph.CellsUnder(node).Length);
        return (int)Math.Min(Math.Ceiling(counts.WorthOf(count) * (80 + (4 * size) + (4 * breadth))), HighestPrice);
    }

    private bool IsWitnessed(int count) => witnesses[count]?.Count > 0;

    private int[]? Witness(int secret)
    {
        Perturbation? quick = search.Find(secret, SearchEffort.Quick);
        Perturbation? thorough = quick?.Cost.Price == 0 ? null : search.Find(secret, SearchEffort.Thorough);
        if ((quick is null || thorough?.Cost.Price < quick.Cost.Price ? thorough : quick) is not { } cheapest)
        {
            return null;
        }

        table.LayOut(cheapest);
        int[] witness = [.. table.Changes().Select(change => change.Node)];
        Add(witness);
        return witness;
    }

    /// <summary>Replaces the witnesses that change a count, and keeps the new ones if they hide less.</summary>
    private void TryToShow(int count)
    {
        if (witnesses[count] is not { Count: > 0 and <= MostWitnessesToReplace } needing)
        {
            return;
        }

        long priceBefore = totalPrice;
        List<int[]> old = [.. needing];
        List<int[]> replacements = [];
        old.ForEach(Remove);
        foreach (int secret in old.SelectMany(witness => witness).Where(changed => isSecret[changed] && !IsWitnessed(changed)))
        {
            int[]? witness = Witness(secret);
            if (witness is not null)
            {
                replacements.Add(witness);
            }

            if (witness is null || totalPrice >= priceBefore)
            {
                replacements.ForEach(Remove);
                old.ForEach(Add);
                return;
            }
        }
    }

    private void Add(int[] witness)
    {
        foreach (int count in witness)
        {
            (witnesses[count] ??= []).Add(witness);
            totalPrice += table.PriceOf(count);
            table.SetPrice(count, 0);
        }
    }

    private void Remove(int[] witness)
    {
        foreach (int count in witness)
        {
            witnesses[count]?.Remove(witness);
            if (!IsWitnessed(count))
            {
                table.SetPrice(count, fullPrices[count]);
                totalPrice -= fullPrices[count];
            }
        }
    }
}
