using EpiReports.Files.Tables.Cells;
using EpiReports.Files.Tables.Layout;
using EpiReports.Files.Tables.Text;
using EpiReports.Surveillance;

namespace EpiReports.Files.Tables;

/// <summary>A cursor over a table's rows of data, or over one part of them. Columns are numbered from 0.</summary>
public class TableRows
{
    private const int MostPooledTexts = 10_000;

    private readonly RowScanner row;
    private readonly BlockReader? blocks;
    private readonly int width;
    private readonly int lastLine;
    private readonly bool pointIsDecimal;
    private byte[]? buffer;
    private LabelIndex? texts;

    internal TableRows(TableOutline outline, Block? part = null)
    {
        Outline = outline;
        row = new RowScanner(outline.Separator);
        width = outline.Header.Names.Length;
        lastLine = outline.Options.LastLine ?? int.MaxValue;
        pointIsDecimal = outline.PointIsDecimal;
        if (part is { } block)
        {
            row.Load(block);
        }
        else
        {
            blocks = outline.ReadData();
        }
    }

    /// <summary>The file as errors name it.</summary>
    public string Name => Outline.Text.Name;

    /// <summary>The columns' names in lower case, with underscores for spaces and punctuation.</summary>
    public IReadOnlyList<string> Columns => Outline.Header.Names;

    public int Line => row.Line;

    public string Place => $"{Name}:{Line}";

    internal TableOutline Outline { get; }

    /// <summary>Moves to the next row that is not empty.</summary>
    public bool Read()
    {
        if (!ReadAnyRow())
        {
            return false;
        }

        if (row.Count != width || row.HasOpenQuote)
        {
            CheckCells();
        }

        return true;
    }

    /// <summary>The cell in UTF-8, without its quotes and the blanks around it. It lasts until the next row is read.</summary>
    public ReadOnlySpan<byte> Cell(int column) => row[column];

    public bool IsEmpty(int column) => row[column].IsEmpty;

    /// <summary>The cell as a string. A label that repeats is not allocated again.</summary>
    public string Text(int column)
    {
        texts = texts is null or { Count: >= MostPooledTexts } ? new LabelIndex() : texts;
        return texts[texts.IndexOf(row[column])];
    }

    /// <exception cref="BadInputException">The cell is no finite number.</exception>
    public double Number(int column) => TryNumber(column, out double value) ? value : throw NoNumber(column);

    /// <exception cref="BadInputException">The cell could be either of two numbers, and the file does not tell which.</exception>
    public bool TryNumber(int column, out double value) => TryNumber(row[column], column, out value);

    /// <exception cref="BadInputException">The cell could be either of two dates, and the file does not tell which.</exception>
    public bool TryDate(int column, out DateOnly date) => TryDate(row[column], column, out date);

    /// <summary>An error that names the line and the column. The problem is its cause and cure, as sentences.</summary>
    public BadInputException Fault(int column, string problem) => RepeatsHeader()
        ? SecondTable()
        : new BadInputException($"{Place}: column {CellText.Quoted(Outline.Header.Headings[column])}", problem);

    internal BadInputException SecondTable() =>
        new(Place, $"This is the header of a second table. {TableOutline.SecondTableCure}");

    internal bool TryNumber(ReadOnlySpan<byte> cell, int column, out double value) =>
        Numeral.TryParsePlain(cell, pointIsDecimal, out value) || TryOtherNumber(cell, column, out value);

    internal bool TryDate(ReadOnlySpan<byte> cell, int column, out DateOnly date) =>
        WrittenDate.TryParseIso(cell, out date) || TryOtherDate(cell, column, out date);

    /// <summary>Moves to the next row that is not empty, whatever its shape.</summary>
    internal bool ReadAnyRow()
    {
        do
        {
            while (!row.Next())
            {
                if (blocks is null or { AtEnd: true })
                {
                    return false;
                }

                row.Load(blocks.Next(buffer ??= blocks.NewBuffer()));
            }
        }
        while (!IsFilledFrom(0));

        return row.Line <= lastLine;
    }

    internal bool IsFilledFrom(int firstColumn)
    {
        for (int column = firstColumn; column < row.Count; column++)
        {
            if (!row[column].IsEmpty)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Refuses a row whose cells may have slipped. Only labels and remarks may be left off a row's end.</summary>
    internal void CheckCells()
    {
        if (row.HasOpenQuote)
        {
            throw new BadInputException(Place, "A quote opens here and is not closed. Close it or take it out.");
        }

        bool tooLong = IsFilledFrom(width);
        bool tooShort = row.Count < width
            && (Outline.Separator.IsBlank() || row.Count <= Array.LastIndexOf(Outline.Body.HoldsValues, true));
        if (tooLong || tooShort)
        {
            string cure = tooLong ? "Put quotes around a cell that holds the separator" : "Fill in what is missing";
            throw new BadInputException(
                Place,
                $"The header on line {Outline.Header.Line} has {width} cells, but this row has {row.Count}. {cure}. "
                    + "If a second table starts here, choose one with --header-line and --last-line.");
        }
    }

    internal bool RepeatsHeader()
    {
        return Outline.Header.Rows[Outline.Header.NamingRow].Index()
            .All(heading => Text(heading.Index).Equals(heading.Item, StringComparison.OrdinalIgnoreCase));
    }

    private bool TryOtherNumber(ReadOnlySpan<byte> cell, int column, out double value)
    {
        if (Outline.Options.DecimalMark is { } given)
        {
            return Numeral.TryParse(cell, given, out value);
        }

        bool byPoint = Numeral.TryParse(cell, DecimalMark.Point, out value);
        bool isSettled = byPoint && pointIsDecimal && cell.Contains((byte)'.');
        if (isSettled || !Numeral.TryParse(cell, DecimalMark.Comma, out double byComma))
        {
            return byPoint;
        }

        DecimalMark mark = !byPoint || value == byComma
            ? DecimalMark.Comma
            : Outline.Notation.DecimalMarkOf(column) ?? throw Fault(
                column,
                $"{Quoted(cell)} could be {value} or {byComma}, and the rest of the file does not tell. "
                    + "Give --decimal point or --decimal comma.");
        value = mark == DecimalMark.Comma ? byComma : value;
        return true;
    }

    private bool TryOtherDate(ReadOnlySpan<byte> cell, int column, out DateOnly date)
    {
        if (Outline.Options.DateOrder is { } given)
        {
            return WrittenDate.TryParse(cell, given, out date);
        }

        bool dayFirst = WrittenDate.TryParse(cell, DateOrder.DayFirst, out date);
        if (!WrittenDate.TryParse(cell, DateOrder.MonthFirst, out DateOnly monthFirst))
        {
            return dayFirst;
        }

        DateOrder order = !dayFirst || date == monthFirst
            ? DateOrder.MonthFirst
            : Outline.Notation.DateOrderOf(column) ?? throw Fault(
                column,
                $"{Quoted(cell)} could be {date:d MMMM} or {monthFirst:d MMMM}, and the rest of the file does not tell. "
                    + "Give --dates day-first or --dates month-first.");
        date = order == DateOrder.MonthFirst ? monthFirst : date;
        return true;
    }

    private BadInputException NoNumber(int column) => Fault(column, Placeholders.Of(row[column]) switch
    {
        _ when IsEmpty(column) => "The cell is empty. Fill in the number; write 0 if it is zero.",
        Placeholder.None => $"{Quoted(row[column])} is not a number. Write the number alone, in the digits 0 to 9.",
        _ => $"{Quoted(row[column])} stands for a withheld or missing number, and is not read as zero. Fill in the number.",
    });

    private static string Quoted(ReadOnlySpan<byte> cell) => CellText.Quoted(CellText.Decode(cell));
}
