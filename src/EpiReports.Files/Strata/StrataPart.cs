using EpiReports.Files.Tables;
using EpiReports.Surveillance.Catalogue;

namespace EpiReports.Files.Strata;

/// <summary>
/// The rows of one part of a file. They hold numbers in place of labels, so that millions of them give the collector nothing
/// to trace.
/// </summary>
internal sealed class StrataPart
{
    /// <summary>The stratum of a file that has no such column.</summary>
    private const string OnlyStratum = "all";

    private readonly StrataColumns columns;
    private readonly LabelIndex strata = new();
    private readonly LabelIndex levels = new();
    private readonly List<StratumValues>? values;

    // Room for a whole part of most files. Pages that are never written to cost nothing.
    private Row[] stored = GC.AllocateUninitializedArray<Row>(1 << 16);
    private int count;

    public StrataPart(TableRows rows, StrataColumns columns)
    {
        this.columns = columns;
        values = columns.HasStratumValues ? [] : null;
        var key = new AnalysisKey(columns.By);
        RowRun? run = null;
        while (rows.Read())
        {
            if (key.ChangesAt(rows) || run is null)
            {
                Runs.Add(run = new RowRun(key.Values(), this, count));
            }

            run.Count++;
            Add(rows);
        }

        HasTotalsOrBlanks = strata.Concat(levels).Any(TotalRows.MayMarkTotal);
    }

    /// <summary>The stretches of rows that belong to one analysis, in the file's order.</summary>
    public List<RowRun> Runs { get; } = [];

    public bool HasTotalsOrBlanks { get; }

    public IEnumerable<string> Strata => strata;

    public IEnumerable<string> Levels => levels;

    public CountRow this[int index]
    {
        get
        {
            Row row = stored[index];
            string stratum = columns.Stratum is null ? OnlyStratum : strata[row.Stratum];
            string? exposure = columns.Exposure is null ? null : levels[row.Level];
            return new CountRow(stratum, exposure, row.Cases, row.Size) { Line = row.Line, Values = values?[index] };
        }
    }

    private void Add(TableRows rows)
    {
        if (count == stored.Length)
        {
            Array.Resize(ref stored, 2 * count);
        }

        stored[count++] = new Row(
            rows.Number(columns.Cases),
            rows.Number(columns.Size),
            columns.Stratum is int stratum ? strata.IndexOf(rows.Cell(stratum)) : 0,
            columns.Exposure is int exposure ? levels.IndexOf(rows.Cell(exposure)) : 0,
            rows.Line);
        values?.Add(columns.ValuesOf(rows));
    }

    private readonly record struct Row(double Cases, double Size, int Stratum, int Level, int Line);
}

/// <summary>Neighbouring rows of a part that have the same values in the columns that split the file.</summary>
internal sealed record RowRun(string[] Key, StrataPart Part, int Start)
{
    public int Count { get; set; }
}
