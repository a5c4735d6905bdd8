namespace EpiReports.Files.Tables.Layout;

/// <summary>What a table's rows of data look like, by which they are told from titles, headers and notes.</summary>
internal sealed class BodyShape
{
    public BodyShape(List<SampleRow> rows)
    {
        List<SampleRow> candidates = rows.FindAll(row => row.HasValue && row.Filled > 1);
        Extent = CommonestExtent(candidates.Count > 0 ? candidates : rows);
        List<SampleRow> body = candidates.FindAll(row => row.Extent >= Extent);
        HoldsValues = new bool[body.Count > 0 ? body.Max(row => row.Extent) : 0];
        for (int column = 0; column < HoldsValues.Length; column++)
        {
            int text = body.Count(row => row.Kind(column) == CellKind.Text);
            int values = body.Count(row => row.Kind(column) > CellKind.Text);
            HoldsValues[column] = values > text;
        }

        HasValues = Array.IndexOf(HoldsValues, true) >= 0;
    }

    /// <summary>The usual number of cells up to the last one that is filled.</summary>
    public int Extent { get; }

    /// <summary>The columns that hold mostly numbers, dates or signs for absent numbers.</summary>
    public bool[] HoldsValues { get; }

    public bool HasValues { get; }

    public bool IsData(SampleRow row)
    {
        if (!HasValues)
        {
            return row.Filled >= Math.Clamp(Extent, 1, 2);
        }

        return row.Filled > 1 && ValuesAndSigns(row) > 0 && !IsFootnote(row);
    }

    /// <summary>Whether the row is a sentence that was split at its spaces.</summary>
    public bool IsProse(SampleRow row) => row.Count(CellKind.Text, HoldsValues) > ValuesAndSigns(row);

    /// <summary>Whether the row has words where the data have numbers.</summary>
    public bool HasWordsForValues(SampleRow row) => row.Filled > 1 && row.Count(CellKind.Text, HoldsValues) > Values(row);

    private static int CommonestExtent(List<SampleRow> rows)
    {
        var counts = new Dictionary<int, int>();
        (int Cells, int Extent) best = (0, 0);
        foreach (SampleRow row in rows)
        {
            // Weighing by cells keeps a few wide rows of data ahead of many short lines about the export.
            counts[row.Extent] = counts.GetValueOrDefault(row.Extent) + row.Filled;
            best = counts[row.Extent] > best.Cells ? (counts[row.Extent], row.Extent) : best;
        }

        return best.Extent;
    }

    /// <summary>A footnote's number or sign in one cell, and its text in the next.</summary>
    private bool IsFootnote(SampleRow row) => row is { Filled: 2, Extent: 2 }
        && (row[0] == ":" || (Extent > 2 && (row.Count(CellKind.Text, HoldsValues) > 0 || IsMarked(row))));

    private static bool IsMarked(SampleRow row) =>
        row.Kind(0) == CellKind.Placeholder || (row.Kind(0) == CellKind.Number && row[1].Count(symbol => symbol == ' ') >= 3);

    private int ValuesAndSigns(SampleRow row) => Values(row) + row.Count(CellKind.Placeholder, HoldsValues);

    private int Values(SampleRow row) => row.Count(CellKind.Number, HoldsValues) + row.Count(CellKind.Date, HoldsValues);
}
