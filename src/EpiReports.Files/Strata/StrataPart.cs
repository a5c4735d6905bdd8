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

    private readonly StrataColumns _columns;
    private readonly LabelIndex _strata = new();
    private readonly LabelIndex _levels = new();
    private readonly List<Row> _rows = [];
    private readonly List<StratumValues>? _values;

    public StrataPart(TableRows rows, StrataColumns columns)
    {
        _columns = columns;
        _values = columns.HasStratumValues ? [] : null;
        var key = new AnalysisKey(columns.By);
        RowRun? run = null;
        while (rows.Read())
        {
            if (key.ChangesAt(rows) || run is null)
            {
                Runs.Add(run = new RowRun(key.Values, this, _rows.Count));
            }

            run.Count++;
            Add(rows);
        }

        HasTotalsOrBlanks = _strata.Concat(_levels).Any(TotalRows.MayMarkTotal);
    }

    /// <summary>The stretches of rows that belong to one analysis, in the file's order.</summary>
    public List<RowRun> Runs { get; } = [];

    public bool HasTotalsOrBlanks { get; }

    public CountRow this[int index]
    {
        get
        {
            Row row = _rows[index];
            string stratum = _columns.Stratum is null ? OnlyStratum : _strata[row.Stratum];
            string? exposure = _columns.Exposure is null ? null : _levels[row.Level];
            return new CountRow(stratum, exposure, row.Cases, row.Size) { Line = row.Line, Values = _values?[index] };
        }
    }

    private void Add(TableRows rows)
    {
        _rows.Add(new Row(
            rows.Number(_columns.Cases),
            rows.Number(_columns.Size),
            _columns.Stratum is int stratum ? _strata.IndexOf(rows.Cell(stratum)) : 0,
            _columns.Exposure is int exposure ? _levels.IndexOf(rows.Cell(exposure)) : 0,
            rows.Line));
        _values?.Add(_columns.ValuesOf(rows));
    }

    private readonly record struct Row(double Cases, double Size, int Stratum, int Level, int Line);
}

/// <summary>Neighbouring rows of a part that have the same values in the columns that split the file.</summary>
internal sealed record RowRun(string[] Key, StrataPart Part, int Start)
{
    public int Count { get; set; }
}
