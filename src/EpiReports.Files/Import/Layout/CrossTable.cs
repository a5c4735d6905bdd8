using System.Text;
using EpiReports.Files.Tables.Cells;
using EpiReports.Files.Tables.Layout;
using EpiReports.Surveillance;

namespace EpiReports.Files.Import.Layout;

/// <summary>The columns that make one row of the table: the labels above them, and a column for each measure, or -1.</summary>
internal sealed record CellGroup(byte[][] Labels, int[] Columns);

/// <summary>A layout with ages, years or the like across the columns, and how each of its rows becomes several.</summary>
internal sealed class CrossTable
{
    private readonly TableOutline outline;
    private readonly List<HeaderAxis> axes;
    private readonly int[] columns;
    private readonly List<(string Name, string[] Labels)> dimensions = [];
    private readonly List<string[]> measureWords = [];

    public CrossTable(TableOutline outline, List<HeaderAxis> axes, string? valueName)
    {
        this.outline = outline;
        this.axes = axes;
        FirstColumn = FindFirstColumn();
        columns = [.. Enumerable.Range(FirstColumn, outline.Header.Names.Length - FirstColumn).Where(IsCellColumn)];
        for (int row = 0; row < outline.Header.Rows.Count; row++)
        {
            AddLevels(row);
        }

        string[] measureOf =
            [.. columns.Select((_, i) => CellText.Name(string.Join(' ', measureWords.Select(words => words[i]))))];
        string[] measures = [.. measureOf.Distinct()];
        Groups = GroupColumns(measureOf, measures);
        Dimensions =
            [.. dimensions.Select((level, i) => new Field(level.Name, FieldSource.Across, i, Field.SampleOf(level.Labels)))];
        string[] names = measures.Length == 1 && valueName is not null ? [valueName] : measures;
        Measures =
            [.. names.Select((name, i) => new Field(name == "" ? "value" : name, FieldSource.Cell, i, []) { IsMeasure = true })];
    }

    public int FirstColumn { get; }

    public List<CellGroup> Groups { get; }

    public List<Field> Dimensions { get; }

    public List<Field> Measures { get; }

    /// <summary>Whether the column holds cells or their flags, rather than a label of the whole row.</summary>
    public bool Covers(int column) => columns.Contains(column) || (column > FirstColumn && IsFlagColumn(column));

    private int FindFirstColumn()
    {
        int first = axes.Min(axis => Array.FindIndex(axis.Labels, label => label is not null));
        while (first > 1 && IsTotalColumn(first - 1))
        {
            first--;
        }

        return first;
    }

    private bool IsTotalColumn(int column) =>
        outline.HoldsValues(column) && outline.Header.Rows.Exists(row => Words.IsBothSexes(row[column]));

    private bool IsCellColumn(int column) =>
        !IsFlagColumn(column) && (IsTotalColumn(column) || axes.Exists(axis => LiesUnder(axis, column)));

    /// <summary>A blank heading may continue the one to its left.</summary>
    private bool LiesUnder(HeaderAxis axis, int column)
    {
        bool maySpan = axis.Row < outline.Header.Rows.Count - 1 || outline.HoldsValues(column);
        return axis.Labels[column] is not null || (maySpan && outline.Header.Rows[axis.Row][column] == "");
    }

    /// <summary>Eurostat and Destatis put a column of letters such as p, for provisional, after each column of numbers.</summary>
    private bool IsFlagColumn(int column)
    {
        bool unnamed = outline.Header.Rows.TrueForAll(row => row[column] == "" || (column > 0 && row[column] == row[column - 1]));
        return unnamed && !outline.FirstRows.Exists(row => row.Kind(column) == CellKind.Number || row[column].Length > 3);
    }

    private void AddLevels(int row)
    {
        string[] cells = outline.Header.Rows[row];
        if (axes.Find(axis => axis.Row == row) is not { } axis)
        {
            AddOtherLevel(Spread(row, column => cells[column]), NameAbove(row), areMeasures: false);
            return;
        }

        string[] stems = Spread(row, column => axis.Labels[column]?.Stem ?? "");
        AddOtherLevel(stems, "", areMeasures: true);
        dimensions.Add((axis.Name, Spread(row, column => axis.Labels[column]?.Label ?? cells[column])));
    }

    private void AddOtherLevel(string[] labels, string name, bool areMeasures)
    {
        IReadOnlyCollection<string> distinct = Field.SampleOf(labels);
        if (Words.AreSexes(distinct))
        {
            dimensions.Add(("sex", labels));
        }
        else if (areMeasures || distinct.Any(IsMeasure))
        {
            measureWords.Add(distinct.Count == 1 ? [.. labels.Select(_ => distinct.First())] : labels);
        }
        else if (distinct.Count > 1)
        {
            dimensions.Add((name == "" ? "category" : name, labels));
        }
    }

    private static bool IsMeasure(string label) => !TotalWords.IsTotal(label)
        && (label.Contains('%') || Words.NamesCount(CellText.Name(label)) || Words.NamesFigure(CellText.Name(label)));

    /// <summary>Destatis writes what a row of the header is in a row of its own above it.</summary>
    private string NameAbove(int row) =>
        row > 0 && Field.SampleOf(columns.Select(column => outline.Header.Rows[row - 1][column])) is { Count: 1 } above
            ? CellText.Name(above.First())
            : "";

    /// <summary>A heading over several columns stands in the first of them only.</summary>
    private string[] Spread(int row, Func<int, string> labelOf)
    {
        string[] labels = [.. columns.Select(labelOf)];
        if (row == outline.Header.Rows.Count - 1)
        {
            return labels;
        }

        for (int i = 1; i < labels.Length; i++)
        {
            labels[i] = outline.Header.Rows[row][columns[i]] == "" ? labels[i - 1] : labels[i];
        }

        return outline.Header.Rows[row][columns[0]] != "" || Field.SampleOf(labels).Count < 2 || IsTotalColumn(columns[0])
            ? labels
            : throw Unclear("A heading over several columns does not stand above the first of them. Move it there");
    }

    private List<CellGroup> GroupColumns(string[] measureOf, string[] measures)
    {
        var groups = new OrderedDictionary<string, CellGroup>();
        for (int i = 0; i < columns.Length; i++)
        {
            string[] labels = [.. dimensions.Select(level => level.Labels[i])];
            string key = string.Join(", ", labels);
            groups.TryAdd(key, new CellGroup([.. labels.Select(Encoding.UTF8.GetBytes)], [.. measures.Select(_ => -1)]));
            ref int column = ref groups[key].Columns[Array.IndexOf(measures, measureOf[i])];
            column = column < 0 ? columns[i] : throw Unclear($"Two columns are headed {CellText.Quoted(key)}. Tell them apart");
        }

        return [.. groups.Values];
    }

    private BadInputException Unclear(string problem) =>
        new($"{outline.Text.Name}:{outline.Header.Line}", $"{problem}, or give --across none to keep the columns as they are.");
}
