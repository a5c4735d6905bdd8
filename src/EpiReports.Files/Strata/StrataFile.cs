using EpiReports.Files.Tables;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Catalogue;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Files.Strata;

/// <summary>One table of a file, and its values in the columns that split the file.</summary>
public sealed record Analysis(IReadOnlyList<string> Key, CountTable Table);

/// <summary>A file of counts by stratum and exposure, read and checked whole.</summary>
public sealed class StrataFile
{
    private readonly string name;
    private readonly string? givenReference;
    private readonly string? firstLevel;
    private readonly Func<CountRow, string> placeOf;
    private readonly List<Analysis> analyses = [];
    private CountRow[] scratch = [];
    private int totalRows;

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
        Design = columns.Design;
        name = table.Name;
        givenReference = reference;
        placeOf = row => $"{name}:{row.Line}";
        List<List<RowRun>> groups = Group(table.ReadInParts(rows => new StrataPart(rows, columns)));
        if (groups.Count == 0)
        {
            throw new BadInputException(table.HeaderPlace, "No rows follow the header. Add one for each stratum and exposure.");
        }

        firstLevel = groups[0][0].Part[0].Exposure;
        foreach (List<RowRun> runs in groups)
        {
            analyses.Add(new Analysis(runs[0].Key, TableOf(runs)));
        }
    }

    public Design Design { get; }

    /// <summary>At least one, in order of first appearance.</summary>
    public IReadOnlyList<Analysis> Analyses => analyses;

    /// <summary>What was assumed or left out, as sentences that the user should see.</summary>
    public IEnumerable<string> Notes
    {
        get
        {
            if (totalRows > 0)
            {
                yield return $"{name}: Left out {totalRows} {(totalRows == 1 ? "row" : "rows")} of totals.";
            }
        }
    }

    private static List<List<RowRun>> Group(IEnumerable<StrataPart> parts)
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

    private CountTable TableOf(List<RowRun> runs)
    {
        ReadOnlySpan<CountRow> rows = Gather(runs);
        if (runs.Exists(run => run.Part.HasTotalsOrBlanks))
        {
            // A registry's groups are never pooled, so the whole country can stand beside its regions.
            CountRow[] details = TotalRows.Remove(
                rows.ToArray(), level => Design == Design.Registry || level == givenReference, placeOf);
            totalRows += rows.Length - details.Length;
            rows = details;
        }

        return CountTable.From(Design, rows, givenReference ?? DefaultReference(rows), placeOf);
    }

    private Span<CountRow> Gather(List<RowRun> runs)
    {
        int count = 0;
        foreach (RowRun run in runs)
        {
            if (scratch.Length < count + run.Count)
            {
                Array.Resize(ref scratch, 2 * (count + run.Count));
            }

            for (int i = 0; i < run.Count; i++)
            {
                scratch[count++] = run.Part[run.Start + i];
            }
        }

        return scratch.AsSpan(0, count);
    }

    private string? DefaultReference(ReadOnlySpan<CountRow> rows)
    {
        foreach (ref readonly CountRow row in rows)
        {
            if (row.Exposure == firstLevel)
            {
                return firstLevel;
            }
        }

        return null;
    }
}
