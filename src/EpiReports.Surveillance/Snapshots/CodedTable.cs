namespace EpiReports.Surveillance.Snapshots;

/// <summary>
/// Rows of text keys with one number each. A key is stored as an index into its column's labels, which keeps millions of rows
/// small and lets an analysis interpret each label once. Labels and rows are sorted.
/// </summary>
public sealed class CodedTable
{
    private readonly string?[][] labels;
    private readonly int[] codes;
    private readonly double[] values;

    internal CodedTable(string?[][] labels, int[] codes, double[] values)
    {
        this.labels = labels;
        this.codes = codes;
        this.values = values;
    }

    public int RowCount => values.Length;

    public IReadOnlyList<string?> Labels(int column) => labels[column];

    /// <summary>A row's keys, as indexes into <see cref="Labels"/>.</summary>
    public ReadOnlySpan<int> Codes(int row) => codes.AsSpan(row * labels.Length, labels.Length);

    public string? Label(int row, int column) => labels[column][Codes(row)[column]];

    public double Value(int row) => values[row];

    public bool HasSameRows(CodedTable other) =>
        codes.AsSpan().SequenceEqual(other.codes)
        && values.AsSpan().SequenceEqual(other.values)
        && labels.Length == other.labels.Length
        && labels.Zip(other.labels).All(pair => pair.First.SequenceEqual(pair.Second));

    internal static CodedTable Read(BinaryReader reader)
    {
        var labels = new string?[reader.Read7BitEncodedInt()][];
        for (int column = 0; column < labels.Length; column++)
        {
            labels[column] = new string?[reader.Read7BitEncodedInt()];
            foreach (ref string? label in labels[column].AsSpan())
            {
                label = reader.ReadBoolean() ? reader.ReadString() : null;
            }
        }

        var values = new double[reader.Read7BitEncodedInt()];
        var codes = new int[values.Length * labels.Length];
        foreach (ref int code in codes.AsSpan())
        {
            code = reader.Read7BitEncodedInt();
        }

        bool whole = reader.ReadBoolean();
        foreach (ref double value in values.AsSpan())
        {
            value = whole ? reader.Read7BitEncodedInt64() : reader.ReadDouble();
        }

        return new CodedTable(labels, codes, values);
    }

    internal void Write(BinaryWriter writer)
    {
        writer.Write7BitEncodedInt(labels.Length);
        foreach (string?[] column in labels)
        {
            writer.Write7BitEncodedInt(column.Length);
            foreach (string? label in column)
            {
                writer.Write(label is not null);
                if (label is not null)
                {
                    writer.Write(label);
                }
            }
        }

        writer.Write7BitEncodedInt(values.Length);
        foreach (int code in codes)
        {
            writer.Write7BitEncodedInt(code);
        }

        WriteValues(writer);
    }

    /// <summary>Counts take a byte or two each, rather than eight.</summary>
    private void WriteValues(BinaryWriter writer)
    {
        bool whole = Array.TrueForAll(values, value => value == (long)value);
        writer.Write(whole);
        foreach (double value in values)
        {
            if (whole)
            {
                writer.Write7BitEncodedInt64((long)value);
            }
            else
            {
                writer.Write(value);
            }
        }
    }
}
