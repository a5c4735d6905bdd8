using EpiReports.Surveillance.Catalogue;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Files.Strata;

/// <summary>How the rows of a file become tables.</summary>
/// <param name="Design">The file's design.</param>
/// <param name="GivenReference">The reference that the user named, if any.</param>
/// <param name="FirstLevel">The exposure of the file's first row.</param>
/// <param name="PlaceOf">Names the file and line of a row.</param>
internal sealed record TableRules(Design Design, string? GivenReference, string? FirstLevel, Func<CountRow, string> PlaceOf);

/// <summary>Makes the table of one analysis after another, in the same scratch space, on one thread.</summary>
internal sealed class TableAssembler(TableRules rules)
{
    private CountRow[] scratch = new CountRow[64];

    /// <summary>How many rows of totals have been left out so far.</summary>
    public int TotalsLeftOut { get; private set; }

    public CountTable TableOf(List<RowRun> runs)
    {
        ReadOnlySpan<CountRow> rows = Gather(runs);
        if (runs.Exists(run => run.Part.HasTotalsOrBlanks))
        {
            CountRow[] details = TotalRows.Remove(rows.ToArray(), IsLevel, rules.PlaceOf);
            TotalsLeftOut += rows.Length - details.Length;
            rows = details;
        }

        return CountTable.From(rules.Design, rows, rules.GivenReference ?? DefaultReference(rows), rules.PlaceOf);
    }

    /// <summary>A registry's groups are never pooled, so the whole country can stand beside its regions.</summary>
    private bool IsLevel(string? exposure) => rules.Design == Design.Registry || exposure == rules.GivenReference;

    private ReadOnlySpan<CountRow> Gather(List<RowRun> runs)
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

        return new ReadOnlySpan<CountRow>(scratch, 0, count);
    }

    private string? DefaultReference(ReadOnlySpan<CountRow> rows)
    {
        foreach (ref readonly CountRow row in rows)
        {
            if (row.Exposure == rules.FirstLevel)
            {
                return rules.FirstLevel;
            }
        }

        return null;
    }
}
