using System.Text;
using EpiReports.Files.Import.Layout;
using EpiReports.Files.Tables;
using EpiReports.Files.Tables.Layout;
using EpiReports.Surveillance;

namespace EpiReports.Files.Import;

/// <summary>One pass over a file as the plain table that its arrangement makes of it, totals and all.</summary>
internal sealed class LongRows
{
    private readonly Arrangement arrangement;
    private readonly Field[] fields;
    private readonly int[] filledDown;
    private readonly byte[][] carried;
    private readonly List<byte[]> headings = [];
    private readonly List<CellGroup> groups;
    private readonly byte[] corner;
    private int sheet;
    private int group;

    public LongRows(Arrangement arrangement)
    {
        this.arrangement = arrangement;
        fields = [.. arrangement.Fields];
        filledDown = [.. fields.Where(field => field.Source == FieldSource.FilledDown).Select(field => field.Index)];
        groups = arrangement.Cross?.Groups ?? [new CellGroup([], [])];
        group = groups.Count - 1;
        Table = new TableRows(arrangement.Sheets.Outlines[0]);
        carried = [.. Table.Columns.Select(_ => Array.Empty<byte>())];
        corner = Encoding.UTF8.GetBytes(Table.Outline.Header.Rows[Table.Outline.Header.NamingRow][0]);
    }

    /// <summary>The row of the file that this row comes from.</summary>
    public TableRows Table { get; private set; }

    public ReadOnlySpan<byte> this[int index] => fields[index] switch
    {
        { Source: FieldSource.Column } field => Table.Cell(field.Index),
        { Source: FieldSource.Cell } field => groups[group].Columns[field.Index] is >= 0 and int column ? Table.Cell(column) : [],
        { Source: FieldSource.Across } field => groups[group].Labels[field.Index],
        { Source: FieldSource.FilledDown } field => carried[field.Index],
        { Source: FieldSource.Part } field => Part(field.Index),
        { Source: FieldSource.Heading } field => field.Index < headings.Count ? headings[field.Index] : [],
        var field => arrangement.Sheets.Labels[sheet][field.Index],
    };

    public bool Read()
    {
        group = (group + 1) % groups.Count;
        while (group == 0 && !ReadFileRow())
        {
            if (++sheet >= arrangement.Sheets.Outlines.Count)
            {
                return false;
            }

            Table = new TableRows(arrangement.Sheets.Outlines[sheet]);
        }

        return true;
    }

    /// <summary>The column of the file by which a field's notation is judged and its faults are named.</summary>
    public int ColumnOf(int index) => fields[index] switch
    {
        { Source: FieldSource.Column or FieldSource.FilledDown } field => field.Index,
        { Source: FieldSource.Cell } field => Math.Max(0, groups[group].Columns[field.Index]),
        { Source: FieldSource.Across } => groups[group].Columns.Max(),
        _ => 0,
    };

    public BadInputException Fault(int index, string problem) => Table.Fault(ColumnOf(index), problem);

    /// <summary>A 64-bit FNV-1a hash of the fields, which stands for them so that no row need be kept.</summary>
    public ulong Key(int[] fields)
    {
        const ulong Prime = 1099511628211;
        ulong hash = 14695981039346656037;
        foreach (int field in fields)
        {
            foreach (byte symbol in this[field])
            {
                hash = (hash ^ symbol) * Prime;
            }

            hash = (hash ^ 0xFF) * Prime;
        }

        return hash;
    }

    private ReadOnlySpan<byte> Part(int index)
    {
        foreach (Range part in Table.Cell(0).Split((byte)','))
        {
            if (index-- == 0)
            {
                return Table.Cell(0)[part];
            }
        }

        return [];
    }

    private bool ReadFileRow()
    {
        int expectedLine = Table.Line + 1;
        List<byte[]>? above = null;
        while (Table.ReadAnyRow())
        {
            if (arrangement.HeadingLevels > 0 && LoneCell() is { } heading)
            {
                (above ??= []).Add(heading);
                continue;
            }

            RefuseSecondHeader(afterGap: Table.Line != expectedLine);
            Table.CheckCells();
            Enter(above);
            CarryLabels();
            return true;
        }

        return false;
    }

    private byte[]? LoneCell()
    {
        int column = 0;
        while (Table.IsEmpty(column))
        {
            column++;
        }

        return Table.IsFilledFrom(column + 1) || (column > 0 && !IsWord(column)) ? null : Table.Cell(column).ToArray();
    }

    /// <summary>New headings replace as many of the innermost ones.</summary>
    private void Enter(List<byte[]>? above)
    {
        if (above is null)
        {
            return;
        }

        headings.RemoveRange(Math.Max(0, headings.Count - above.Count), Math.Min(headings.Count, above.Count));
        headings.AddRange(above);
        if (headings.Count > arrangement.HeadingLevels)
        {
            throw new BadInputException(
                Table.Place,
                "More rows without numbers stand above this one than above the first block. Fill them in or take them out.");
        }
    }

    /// <summary>A new label ends the blocks of the columns to its right too.</summary>
    private void CarryLabels()
    {
        bool newBlock = false;
        foreach (int column in filledDown)
        {
            newBlock |= !Table.IsEmpty(column) && !Table.Cell(column).SequenceEqual(carried[column]);
            carried[column] = newBlock ? Table.Cell(column).ToArray() : carried[column];
        }
    }

    private void RefuseSecondHeader(bool afterGap)
    {
        bool sameCorner = Table.Cell(0).SequenceEqual(corner);
        if ((sameCorner && (Table.RepeatsHeader() || (corner.Length > 0 && arrangement.Cross is not null)))
            || (afterGap && HasOnlyWordsForValues()))
        {
            throw Table.SecondTable();
        }
    }

    private bool HasOnlyWordsForValues()
    {
        int[] columns = [.. Enumerable.Range(1, Table.Columns.Count - 1).Where(Table.Outline.HoldsValues)];
        return columns.Length > 0 && !Table.IsEmpty(0)
            && columns.All(column => IsWord(column) && !Table.Text(column).Any(char.IsDigit));
    }

    private bool IsWord(int column) => SampleRow.KindOf(Table.Cell(column)) == CellKind.Text;
}
