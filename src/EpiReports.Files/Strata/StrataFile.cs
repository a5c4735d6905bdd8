using EpiReports.Files.Tables;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Catalogue;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Files.Strata;

/// <summary>One table of a file, and its values in the columns that split the file.</summary>
public sealed record Analysis(IReadOnlyList<string> Key, CountTable Table);

/// <summary>
/// A file of counts by stratum and exposure, read and checked whole. It keeps the rows and makes each table anew when asked,
/// which is quicker than keeping thousands of tables alive.
/// </summary>
public sealed class StrataFile
{
    /// <summary>About how many rows make a batch: enough to be worth a task, and few enough to keep its results small.</summary>
    private const int BatchRows = 4000;

    private readonly List<List<RowRun>> groups;
    private readonly TableRules rules;
    private long allocatedAtCollection;

    /// <param name="table">The open file.</param>
    /// <param name="design">Null to tell it from the columns.</param>
    /// <param name="reference">
    /// Null for the first level in the file, or in an analysis that lacks that one, its own first.
    /// </param>
    /// <param name="by">The columns whose values each make an analysis of their own.</param>
    /// <exception cref="BadInputException">The file does not hold tables of counts.</exception>
    public StrataFile(TableReader table, Design? design, string? reference, IReadOnlyList<string> by)
    {
        var columns = new StrataColumns(table, design, by);
        List<StrataPart> parts = [.. table.ReadInParts(rows => new StrataPart(rows, columns))];
        groups = Group(parts);
        if (groups.Count == 0)
        {
            throw new BadInputException(table.HeaderPlace, "No rows follow the header. Add one for each stratum and exposure.");
        }

        string name = table.Name;
        rules = new TableRules(columns.Design, reference, groups[0][0].Part[0].Exposure, row => $"{name}:{row.Line}");
        int totals = InBatches(Check).Sum(assembler => assembler.TotalsLeftOut);
        string?[] notes =
        [
            totals == 0 ? null : $"Left out {totals} {(totals == 1 ? "row" : "rows")} of totals.",
            LookAlikes.Note("strata", parts.SelectMany(part => part.Strata)),
            LookAlikes.Note("exposures", parts.SelectMany(part => part.Levels)),
        ];
        Notes = [.. notes.Where(note => note is not null).Select(note => $"{name}: {note}")];
    }

    public Design Design => rules.Design;

    /// <summary>The number of analyses, at least 1.</summary>
    public int Count => groups.Count;

    /// <summary>The analyses in order of first appearance.</summary>
    public IEnumerable<Analysis> Analyses => Assemble(groups);

    /// <summary>What was left out or looks wrong, as sentences that the user should see.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>Hands batches of analyses to <paramref name="work"/> on all cores, and yields the results in order.</summary>
    public IEnumerable<T> AnalyseInBatches<T>(Func<IEnumerable<Analysis>, T> work) => InBatches(batch => work(Assemble(batch)));

    private static List<List<RowRun>> Group(List<StrataPart> parts)
    {
        var groups = new List<List<RowRun>>();
        var byKey = new Dictionary<string, List<RowRun>>();
        foreach (RowRun run in parts.SelectMany(part => part.Runs))
        {
            string key = string.Join('\0', run.Key);
            if (!byKey.TryGetValue(key, out List<RowRun>? runs))
            {
                groups.Add(byKey[key] = runs = []);
            }

            runs.Add(run);
        }

        return groups;
    }

    private IEnumerable<Analysis> Assemble(List<List<RowRun>> batch)
    {
        var assembler = new TableAssembler(rules);
        foreach (List<RowRun> runs in batch)
        {
            yield return new Analysis(runs[0].Key, assembler.TableOf(runs));
        }
    }

    private TableAssembler Check(List<List<RowRun>> batch)
    {
        var assembler = new TableAssembler(rules);
        batch.ForEach(runs => assembler.TableOf(runs));
        return assembler;
    }

    /// <summary>
    /// Finished batches leave only garbage, and collecting it early costs less than the page faults of a growing nursery.
    /// </summary>
    private void ReuseMemory()
    {
        const long Nursery = 6 << 20;
        if (GC.GetTotalAllocatedBytes() - allocatedAtCollection > Nursery)
        {
            GC.Collect(0);
            allocatedAtCollection = GC.GetTotalAllocatedBytes();
        }
    }

    private IEnumerable<T> InBatches<T>(Func<List<List<RowRun>>, T> work)
    {
        int size = Math.Max(1, BatchRows / groups[0].Sum(run => run.Count));
        var running = new Queue<Task<T>>();
        for (int start = 0; start < groups.Count; start += size)
        {
            List<List<RowRun>> batch = groups.GetRange(start, Math.Min(size, groups.Count - start));
            running.Enqueue(groups.Count <= size ? Task.FromResult(work(batch)) : Task.Run(() => work(batch)));
            if (running.Count > 2 * Environment.ProcessorCount)
            {
                yield return running.Dequeue().GetAwaiter().GetResult();
                ReuseMemory();
            }
        }

        foreach (Task<T> batch in running)
        {
            yield return batch.GetAwaiter().GetResult();
        }
    }
}
