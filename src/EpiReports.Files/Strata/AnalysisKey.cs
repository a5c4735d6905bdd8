using EpiReports.Files.Tables;
using EpiReports.Files.Tables.Cells;

namespace EpiReports.Files.Strata;

/// <summary>Follows, from row to row, the columns that split a file into analyses.</summary>
internal sealed class AnalysisKey(int[] columns)
{
    private readonly byte[][] cells = new byte[columns.Length][];

    /// <summary>Whether the row differs from the one before in any of the columns.</summary>
    public bool ChangesAt(TableRows row)
    {
        bool changed = false;
        for (int i = 0; i < columns.Length; i++)
        {
            ReadOnlySpan<byte> cell = row.Cell(columns[i]);
            if (cells[i] is null || !cell.SequenceEqual(cells[i]))
            {
                cells[i] = cell.ToArray();
                changed = true;
            }
        }

        return changed;
    }

    /// <summary>The values in the last row seen.</summary>
    public string[] Values() => Array.ConvertAll(cells, cell => CellText.Decode(cell));
}
