using System.Buffers.Binary;
using EpiReports.Surveillance.Publishing;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Colour = System.Drawing.Color;
using NumberFormat = EpiReports.Documents.Wording.NumberFormat;

namespace EpiReports.Documents.Results;

/// <summary>A column's header and its width in characters.</summary>
internal sealed record SheetColumn(string Header, double Width = 13, bool IsText = false);

/// <summary>Writes a workbook in memory, cell by cell. Labels are stored as text, so none can run as a formula.</summary>
internal sealed class WorkbookWriter : IDisposable
{
    public const string Withheld = "*";

    private const int MostRows = 1_048_576;
    private const int LongestText = 32_767;

    /// <summary>Where nothing is hidden, a number keeps this many decimals more than its cell shows.</summary>
    private const int SpareDecimals = 4;

    private readonly MemoryStream stream = new();
    private readonly Spreadsheet book;
    private readonly bool rounds;
    private readonly List<StyledCell> row = [];
    private readonly StyleId?[] byDecimals = new StyleId?[16];
    private readonly StyleId alignedRight;
    private readonly StyleId wrapped;
    private (string Name, SheetColumn[] Columns, int Part) sheet;

    /// <param name="rounds">Whether numbers keep only the digits that are shown.</param>
    public WorkbookWriter(bool rounds)
    {
        this.rounds = rounds;
        var options = new SpreadCheetahOptions
        {
            CompressionLevel = SpreadCheetahCompressionLevel.Fastest,
            DocumentProperties = null,
        };
        book = Spreadsheet.CreateNewAsync(stream, options).AsTask().GetAwaiter().GetResult();
        alignedRight = book.AddStyle(new Style { Alignment = { Horizontal = HorizontalAlignment.Right } });
        wrapped = book.AddStyle(new Style { Alignment = { WrapText = true, Vertical = VerticalAlignment.Top } });
    }

    /// <summary>Starts a sheet whose header, and whose first columns of text, stay in view.</summary>
    public void StartSheet(string name, params SheetColumn[] columns) => StartPart(name, columns, 1);

    public WorkbookWriter Text(string text) => Add(new StyledCell(text.Length == 0 ? null : Cut(text), null));

    public WorkbookWriter Paragraph(string text) => Add(new StyledCell(Cut(text), wrapped));

    public WorkbookWriter Whole(int? number) => Add(new StyledCell(number, null));

    public WorkbookWriter Number(double? value, NumberFormat format) => Add(value switch
    {
        null => new StyledCell((string?)null, null),
        double.PositiveInfinity or double.NegativeInfinity => new StyledCell("infinite", alignedRight),
        _ => new StyledCell(Stored(value.Value, format), StyleOf(format)),
    });

    public WorkbookWriter Value(Figure figure, NumberFormat format) =>
        figure.IsHidden ? Add(new StyledCell(Withheld, alignedRight)) : Number(figure.Value, format);

    /// <summary>A p-value that would show as zero is given in words, as on the page.</summary>
    public WorkbookWriter P(double? p, Wording.NumberStyle numbers) =>
        p is { } value && numbers.P.Printed(value) == 0
            ? Add(new StyledCell(numbers.PValue(value), alignedRight))
            : Number(p, numbers.P);

    /// <summary>Two cells.</summary>
    public WorkbookWriter Limits(Figure figure, NumberFormat format) =>
        Limit(figure.Lower, format, "no lower limit").Limit(figure.Upper, format, "no upper limit");

    /// <summary>Three cells.</summary>
    public WorkbookWriter Estimate(Figure figure, NumberFormat format) => Value(figure, format).Limits(figure, format);

    /// <summary>Ends the row with its notes, as results.csv words them.</summary>
    public void EndRow(bool hidden, Marks marks) => Text(ResultsCsv.NoteOf(hidden, marks)).EndRow();

    public void EndRow()
    {
        Wait(book.AddRowAsync(row));
        row.Clear();
        if (book.NextRowNumber >= MostRows)
        {
            StartPart(sheet.Name, sheet.Columns, sheet.Part + 1);
        }
    }

    public byte[] Finish()
    {
        Wait(book.FinishAsync());
        byte[] zip = stream.ToArray();
        RemoveTimes(zip);
        return zip;
    }

    public void Dispose()
    {
        book.Dispose();
        stream.Dispose();
    }

    /// <summary>The library's methods are asynchronous, but on a stream in memory they have finished when they return.</summary>
    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    private static string Cut(string text) => text.Length > LongestText ? text[..LongestText] : text;

    /// <summary>
    /// Each entry of a zip file has the clock's time in two places (APPNOTE 4.3.7 and 4.3.12). All become 1 January 1980.
    /// </summary>
    private static void RemoveTimes(Span<byte> zip)
    {
        ReadOnlySpan<byte> start = [0, 0, 0x21, 0];
        int entry = BinaryPrimitives.ReadInt32LittleEndian(zip[^6..]);
        while (zip[entry..].StartsWith("PK\x01\x02"u8))
        {
            Span<byte> header = zip[entry..];
            start.CopyTo(header[12..]);
            start.CopyTo(zip[(BinaryPrimitives.ReadInt32LittleEndian(header[42..]) + 10)..]);
            entry += 46 + Length(header[28..]) + Length(header[30..]) + Length(header[32..]);
        }

        static int Length(Span<byte> field) => BinaryPrimitives.ReadUInt16LittleEndian(field);
    }

    private void StartPart(string name, SheetColumn[] columns, int part)
    {
        sheet = (name, columns, part);
        int labels = columns.TakeWhile(column => column.IsText).Count();
        int? frozen = labels > 0 && labels < columns.Length ? labels : null;
        var options = new WorksheetOptions { FrozenRows = 1, FrozenColumns = frozen };
        if (labels < columns.Length)
        {
            options.AutoFilter = new AutoFilterOptions($"A1:{SpreadsheetUtility.GetColumnName(columns.Length)}1");
        }

        foreach (var (index, column) in columns.Index())
        {
            options.Column(index + 1).Width = column.Width;
        }

        Wait(book.StartWorksheetAsync(part == 1 ? name : $"{name} {part}", options));
        StyledCell[] headers = [.. columns.Select(column => new StyledCell(column.Header, HeaderStyle(column)))];
        int lines = columns.Max(column => (int)Math.Ceiling(1.25 * column.Header.Length / column.Width));
        Wait(book.AddRowAsync(headers, new RowOptions { Height = (15 * lines) + 18 }));
    }

    private StyleId HeaderStyle(SheetColumn column) => book.AddStyle(new Style
    {
        Font = { Bold = true, Color = Colour.FromArgb(255, 255, 255) },
        Fill = { Color = Colour.FromArgb(15, 76, 129) },
        Alignment =
        {
            WrapText = true,
            Vertical = VerticalAlignment.Top,
            Horizontal = column.IsText ? HorizontalAlignment.Left : HorizontalAlignment.Right,
        },
    });

    private WorkbookWriter Limit(double? limit, NumberFormat format, string unbounded) =>
        limit is { } value && double.IsInfinity(value) ? Add(new StyledCell(unbounded, alignedRight)) : Number(limit, format);

    private double Stored(double value, NumberFormat format) =>
        rounds ? format.Printed(value) : Math.Round(value * format.Scale, format.Decimals + SpareDecimals) + 0.0;

    private StyleId StyleOf(NumberFormat format) => byDecimals[format.Decimals] ??= book.AddStyle(new Style
    {
        Format = SpreadCheetah.Styling.NumberFormat.Custom($"#,##0.{new string('0', format.Decimals)}".TrimEnd('.')),
    });

    private WorkbookWriter Add(StyledCell cell)
    {
        row.Add(cell);
        return this;
    }
}
