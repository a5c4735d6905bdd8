using System.Text;
using EpiReports.Files.Tables.Cells;
using EpiReports.Files.Tables.Text;

namespace EpiReports.Files.Tables.Layout;

internal enum CellKind
{
    Empty,
    Text,
    Number,
    Date,
    Placeholder,
}

/// <summary>A row from the start or the end of a file, held so that the table's outline can be worked out.</summary>
internal sealed class SampleRow
{
    private readonly CellKind[] kinds;

    public SampleRow(RowScanner row)
    {
        Line = row.Line;
        Start = row.RowStart;
        Cells = new string[row.Count];
        kinds = new CellKind[row.Count];
        for (int column = 0; column < row.Count; column++)
        {
            Cells[column] = CellText.Decode(row[column]);
            kinds[column] = KindOf(row[column]);
            Filled += kinds[column] == CellKind.Empty ? 0 : 1;
            Extent = kinds[column] == CellKind.Empty ? Extent : column + 1;
            HasValue |= kinds[column] is CellKind.Number or CellKind.Date;
        }
    }

    public int Line { get; }

    /// <summary>The offset of the row in its block.</summary>
    public int Start { get; }

    public string[] Cells { get; }

    public int Filled { get; }

    /// <summary>The number of cells up to the last one that is filled.</summary>
    public int Extent { get; }

    /// <summary>Whether any cell is a number or a date.</summary>
    public bool HasValue { get; }

    /// <summary>Whether the row is a line drawn with dashes or the like.</summary>
    public bool IsRule =>
        Filled > 0 && Array.TrueForAll(Cells, cell => cell.Length is 0 or > 2 && cell.Trim('-', '_', '=', ':', '+') == "");

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public CellKind Kind(int column) => column < kinds.Length ? kinds[column] : CellKind.Empty;

    /// <summary>How many of the given columns hold this kind of cell.</summary>
    public int Count(CellKind kind, bool[] columns)
    {
        int count = 0;
        for (int column = 0; column < columns.Length; column++)
        {
            count += columns[column] && Kind(column) == kind ? 1 : 0;
        }

        return count;
    }

    /// <summary>The year that a heading such as "2020", "2020*" or "31.12.2020" names.</summary>
    public static int? YearIn(string heading)
    {
        ReadOnlySpan<byte> bare = Placeholders.WithoutFlag(Encoding.UTF8.GetBytes(heading));
        if (WrittenDate.TryParse(bare, DateOrder.DayFirst, out DateOnly date))
        {
            return date.Year;
        }

        return bare.Length == 4 && int.TryParse(bare, out int year) && year is >= 1700 and <= 2200 ? year : null;
    }

    public override string ToString() => string.Join(' ', Cells.Where(cell => cell.Length > 0));

    public static CellKind KindOf(ReadOnlySpan<byte> cell) => cell switch
    {
        [] => CellKind.Empty,
        _ when WrittenDate.TryParseIso(cell, out _) => CellKind.Date,
        _ when Numeral.IsNumber(Placeholders.WithoutFlag(cell)) => CellKind.Number,
        _ when WrittenDate.IsDate(cell) => CellKind.Date,
        _ => Placeholders.Of(cell) == Placeholder.None ? CellKind.Text : CellKind.Placeholder,
    };
}
