namespace EpiReports.Surveillance.Snapshots;

/// <summary>Gathers rows in any order into a <see cref="CodedTable"/>. Each combination of keys is given once.</summary>
public sealed class CodedTableBuilder(int columns)
{
    private readonly List<string?>[] labels = [.. Enumerable.Range(0, columns).Select(_ => new List<string?>())];
    private readonly Dictionary<string, int>[] known =
        [.. Enumerable.Range(0, columns).Select(_ => new Dictionary<string, int>())];
    private readonly int[] codeOfNull = [.. Enumerable.Repeat(-1, columns)];
    private readonly List<int> codes = [];
    private readonly List<double> values = [];

    /// <summary>The code under which <see cref="AddCoded"/> knows a label.</summary>
    public int CodeOf(int column, string? label)
    {
        int code = label is null ? codeOfNull[column] : known[column].GetValueOrDefault(label, -1);
        if (code >= 0)
        {
            return code;
        }

        code = labels[column].Count;
        labels[column].Add(label);
        if (label is null)
        {
            codeOfNull[column] = code;
        }
        else
        {
            known[column][label] = code;
        }

        return code;
    }

    public void Add(ReadOnlySpan<string?> keys, double value)
    {
        for (int column = 0; column < columns; column++)
        {
            codes.Add(CodeOf(column, keys[column]));
        }

        values.Add(value);
    }

    public void AddCoded(ReadOnlySpan<int> keys, double value)
    {
        codes.AddRange(keys);
        values.Add(value);
    }

    public CodedTable Build()
    {
        string?[][] sorted = [.. labels.Select(column => column.Order(StringComparer.Ordinal).ToArray())];
        int[] ranked = RankedCodes(sorted);

        // A stable sort by each column in turn, the last first, orders the rows without comparing them.
        int[] order = [.. Enumerable.Range(0, values.Count)];
        for (int column = columns - 1; column >= 0; column--)
        {
            order = SortedBy(column, sorted[column].Length, ranked, order);
        }

        var sortedCodes = new int[ranked.Length];
        var sortedValues = new double[order.Length];
        for (int row = 0; row < order.Length; row++)
        {
            ranked.AsSpan(order[row] * columns, columns).CopyTo(sortedCodes.AsSpan(row * columns));
            sortedValues[row] = values[order[row]];
        }

        return new CodedTable(sorted, sortedCodes, sortedValues);
    }

    private int[] RankedCodes(string?[][] sorted)
    {
        int[] ranked = [.. codes];
        for (int column = 0; column < columns; column++)
        {
            string?[] inOrder = sorted[column];
            int[] ranks = [.. labels[column].Select(label => Array.BinarySearch(inOrder, label, StringComparer.Ordinal))];
            for (int i = column; i < ranked.Length; i += columns)
            {
                ranked[i] = ranks[ranked[i]];
            }
        }

        return ranked;
    }

    private int[] SortedBy(int column, int labelCount, int[] ranked, int[] order)
    {
        var next = new int[labelCount + 1];
        for (int i = column; i < ranked.Length; i += columns)
        {
            next[ranked[i] + 1]++;
        }

        for (int rank = 1; rank < next.Length; rank++)
        {
            next[rank] += next[rank - 1];
        }

        var sorted = new int[order.Length];
        foreach (int row in order)
        {
            sorted[next[ranked[(row * columns) + column]]++] = row;
        }

        return sorted;
    }
}
