using EpiReports.Documents.Content;

namespace EpiReports.Documents.Layout;

/// <summary>Takes columns out of a table.</summary>
internal static class TableCutting
{
    private const string SecondPart = " (more columns)";

    /// <summary>Leaves out a column of plots or bars that has nothing to draw.</summary>
    public static Table WithoutBlankPlots(Table table)
    {
        bool[] blank =
        [
            .. table.Columns.Select((column, i) => column.IsDrawn && table.Rows.All(row => row[i] is { Mark: null, Bar: 0 })),
        ];
        return blank.Contains(true) ? table.With(column => !blank[column]) : table;
    }

    /// <summary>Cuts a table that is too wide into two, each with the first column. Null if there is nowhere to cut.</summary>
    public static (Table Left, Table Right)? InTwo(Table table)
    {
        IReadOnlyList<Column> columns = table.Columns;
        if (columns.Count < 3)
        {
            return null;
        }

        // Best between groups of columns, then where no interval is parted from its estimate, then near the middle.
        int cut = Enumerable.Range(2, columns.Count - 2)
            .OrderBy(column => columns[column].Group is not null && columns[column].Group == columns[column - 1].Group)
            .ThenBy(column => columns[column].Kind == ColumnKind.Interval || columns[column].IsDrawn)
            .ThenBy(column => Math.Abs((2 * column) - columns.Count - 1))
            .First();
        Table left = table.With(column => column < cut) with { Notes = [] };
        Table right = table.With(column => column == 0 || column >= cut) with
        {
            Title = table.Title.EndsWith(SecondPart, StringComparison.Ordinal) ? table.Title : table.Title + SecondPart,
            Subtitle = null,
        };
        return (left, right);
    }
}
