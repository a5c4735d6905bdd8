using EpiReports.Documents.Content;

namespace EpiReports.Documents.Layout;

/// <summary>Cuts a table that is too wide for the page into two, each with the first column.</summary>
internal static class TableCutting
{
    /// <summary>Null if there is nowhere to cut. A cut between groups of columns is preferred, then one that leaves an interval by its estimate.</summary>
    public static (Table Left, Table Right)? InTwo(Table table)
    {
        IReadOnlyList<Column> columns = table.Columns;
        if (columns.Count < 3)
        {
            return null;
        }

        int cut = Enumerable.Range(2, columns.Count - 2)
            .OrderBy(column => columns[column].Group is not null && columns[column].Group == columns[column - 1].Group)
            .ThenBy(column => columns[column].Kind == ColumnKind.Interval || columns[column].IsDrawn)
            .ThenBy(column => Math.Abs((2 * column) - columns.Count - 1))
            .First();
        Table left = table with
        {
            Columns = [.. columns.Take(cut)],
            Rows = [.. table.Rows.Select(row => row with { Cells = [.. row.Cells.Take(cut)] })],
            Notes = [],
        };
        Table right = table with
        {
            Title = table.Title.EndsWith(" (more columns)", StringComparison.Ordinal) ? table.Title : $"{table.Title} (more columns)",
            Subtitle = null,
            Columns = [columns[0], .. columns.Skip(cut)],
            Rows = [.. table.Rows.Select(row => row with { Cells = [row.Cells[0], .. row.Cells.Skip(cut)], Anchor = null })],
        };
        return (left, right);
    }
}
