using EpiReports.Files.Tables.Cells;
using EpiReports.Files.Tables.Text;
using EpiReports.Surveillance;

namespace EpiReports.Files.Tables.Layout;

/// <summary>Where a table lies in its text: the titles above it, its header, its rows and the notes below.</summary>
internal sealed class TableOutline
{
    public const string SecondTableCure = "Choose one table with --header-line and --last-line.";
    private const int MostColumns = 16_384;
    private const int RowsToSee = 200;

    private readonly long dataStart;
    private readonly int firstDataLine;
    private readonly Footer footer;

    public TableOutline(TableText text, TableOptions options)
    {
        Text = text;
        Options = options;
        var (head, offset) = ReadHead(text, options);
        Separator = text.Sheet is not null ? Separator.Tab : options.Separator ?? SeparatorGuess.Of(head, RowsToSee);
        var (rows, sampleEnd) = Sample(text, head, Separator, options.LastLine);
        int last = FindHeader(rows);
        int next = last + (rows.Count > last + 1 && rows[last + 1].IsRule ? 2 : 1);
        List<SampleRow> header = HeaderGuess.Rows(rows, last);
        Titles = rows[..(last + 1 - header.Count)].FindAll(row => row.Filled > 0);
        FirstRows = rows[next..];
        Body = new BodyShape(FirstRows.Exists(row => row.Filled > 0) ? FirstRows : header);
        Header = new Header(header, Body, Separator);
        dataStart = offset + (next < rows.Count ? rows[next].Start : sampleEnd);
        firstDataLine = next < rows.Count ? rows[next].Line : rows[^1].Line + 1;
        footer = FindFooter();
        PointIsDecimal = options.DecimalMark is { } mark ? mark == DecimalMark.Point : PointIsUsual();
        Notation = new Notation(() => new TableRows(this), [.. Header.Names.Select((_, column) => HoldsValues(column))]);
    }

    public TableText Text { get; }

    public TableOptions Options { get; }

    public Separator Separator { get; }

    public List<SampleRow> Titles { get; }

    public Header Header { get; }

    /// <summary>The rows below the header, as far as they were looked at.</summary>
    public List<SampleRow> FirstRows { get; }

    public BodyShape Body { get; }

    public List<SampleRow> Footnotes => footer.Notes;

    /// <summary>Whether 1.234 can be read without asking the rest of the file.</summary>
    public bool PointIsDecimal { get; }

    public Notation Notation { get; }

    /// <summary>Whether a sheet holds a table of numbers, rather than notes or a numbered list of contents.</summary>
    public static bool HasNumbers(TableText sheet)
    {
        List<SampleRow> rows = Sample(sheet, ReadHead(sheet, new TableOptions()).Head, Separator.Tab, lastLine: null).Rows;
        var body = new BodyShape(rows);
        return Array.LastIndexOf(body.HoldsValues, true) > 0 && HeaderGuess.LastRow(rows, body) >= 0;
    }

    public bool HoldsValues(int column) => column < Body.HoldsValues.Length && Body.HoldsValues[column];

    public BlockReader ReadData() => new(Text, Separator, dataStart, footer.Start, firstDataLine);

    /// <summary>The first block, and its offset. Lines far above a header that the user named are passed over.</summary>
    private static (Block Head, long Offset) ReadHead(TableText text, TableOptions options)
    {
        Span<byte> mark = stackalloc byte[3];
        long offset = text.Bytes.Read(0, mark) == 3 && mark is [0xEF, 0xBB, 0xBF] ? 3 : 0;
        int line = 1;
        while (true)
        {
            var blocks = new BlockReader(text, options.Separator ?? Separator.Comma, offset, text.Bytes.Length, line);
            Block head = blocks.Next(blocks.NewBuffer());
            int skipped = 0;
            for (; line < options.HeaderLine - 10 && skipped < head.Length; line++)
            {
                int end = head.Span[skipped..].IndexOfAny((byte)'\n', (byte)'\r');
                skipped = end < 0 ? head.Length : skipped + end + (head.Span[(skipped + end)..].StartsWith("\r\n"u8) ? 2 : 1);
            }

            if (skipped == 0)
            {
                return (head, offset);
            }

            offset += skipped;
        }
    }

    private static (List<SampleRow> Rows, int End) Sample(TableText text, Block head, Separator separator, int? lastLine)
    {
        var rows = new List<SampleRow>();
        var scanner = new RowScanner(separator);
        scanner.Load(head);
        for (int filled = 0; filled < RowsToSee && scanner.Next() && !(scanner.Line > lastLine);)
        {
            rows.Add(scanner.Count <= MostColumns
                ? new SampleRow(scanner)
                : throw new BadInputException($"{text.Name}:{scanner.Line}", $"The row has more than {MostColumns} cells."));
            filled += rows[^1].Filled > 0 || rows.Count > 10 * RowsToSee ? 1 : 0;
        }

        return (rows, Math.Min(scanner.Position, head.Length));
    }

    private int FindHeader(List<SampleRow> rows)
    {
        if (Options.HeaderLine is { } line)
        {
            return rows.FindIndex(row => row.Line == line && row.Filled > 0) is >= 0 and int index
                ? index
                : throw new BadInputException($"{Text.Name}:{line}", "There is no header on this line. Check --header-line.");
        }

        if (!rows.Exists(row => row.Filled > 0))
        {
            throw new BadInputException(Text.Name, "The file is empty. Check that the export or download finished.");
        }

        return HeaderGuess.LastRow(rows, new BodyShape(rows)) is >= 0 and int last
            ? last
            : throw new BadInputException(Text.Name, "No line names the columns. Add one, or point to it with --header-line.");
    }

    private Footer FindFooter()
    {
        if (Options.LastLine is not null)
        {
            return new Footer(Text.Bytes.Length, []);
        }

        Footer footer = Footer.Find(Text.Bytes, Separator, dataStart, Body);
        if (footer.HoldsTable)
        {
            throw new BadInputException(
                Text.Name,
                $"Another table follows the first, from {CellText.Quoted(footer.Notes[0].ToString())}. {SecondTableCure}");
        }

        return footer;
    }

    /// <summary>
    /// Where commas, blanks or a sheet's grid part the cells, a point is a decimal point unless the numbers say not.
    /// </summary>
    private bool PointIsUsual() =>
        Text.Sheet is not null || ((Separator == Separator.Comma || Separator.IsBlank()) && !FirstRows.Exists(HasCommaInNumber));

    private static bool HasCommaInNumber(SampleRow row) =>
        row.Cells.Where((cell, column) => row.Kind(column) == CellKind.Number && cell.Contains(',')).Any();
}
