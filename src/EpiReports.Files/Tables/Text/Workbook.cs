using System.Globalization;
using System.IO.Compression;
using System.Text;
using EpiReports.Surveillance;
using ExcelDataReader;

namespace EpiReports.Files.Tables.Text;

/// <summary>
/// Writes a workbook's sheets as tab-separated text with one line a row, so that lines are the sheet's row numbers.
/// </summary>
internal static class Workbook
{
    private const int MostPacked = 64 << 20;
    private const int MostUnpacked = 400 << 20;
    private const int MostSharedText = 64 << 20;
    private const int MostCells = 20_000_000;

    public static bool IsWorkbook(Spool file) => Signature(file) is [0x50, 0x4B, 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];

    public static List<TableText> Sheets(Spool file, string name, string? wanted)
    {
        try
        {
            RefuseOversized(file, name);
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            file.Stream.Position = 0;
            using IExcelDataReader book = ExcelReaderFactory.CreateReader(file.Stream, new() { LeaveOpen = true });
            return ReadSheets(book, name, wanted);
        }
        catch (Exception fault) when (fault is not (BadInputException or OutOfMemoryException))
        {
            // The library lets through whatever its zip, XML and number parsers throw.
            const string Problem = "This is no workbook that can be read: it is damaged, has a password, or is another kind "
                + "of archive. Unpack it, or save it again as xlsx or CSV.";
            throw new BadInputException(name, Problem, fault);
        }
    }

    private static byte[] Signature(Spool file)
    {
        byte[] signature = new byte[4];
        file.Read(0, signature);
        return signature;
    }

    /// <summary>The archive's directory can be trusted, since no entry is unpacked past its declared length.</summary>
    private static void RefuseOversized(Spool file, string name)
    {
        if (file.Length > MostPacked)
        {
            throw TooLarge(name, $"{MostPacked >> 20} MiB");
        }

        if (Signature(file) is not [0x50, ..])
        {
            return;
        }

        using var archive = new ZipArchive(file.Stream, ZipArchiveMode.Read, leaveOpen: true);
        if (archive.Entries.Sum(entry => (double)entry.Length) > MostUnpacked)
        {
            throw TooLarge(name, $"{MostUnpacked >> 20} MiB unpacked");
        }

        // Sheets are streamed, but the other parts are held in memory.
        if (archive.Entries.Any(entry => entry.Length > MostSharedText && !entry.FullName.Contains("worksheets/")))
        {
            throw TooLarge(name, $"{MostSharedText >> 20} MiB of distinct text");
        }
    }

    private static BadInputException TooLarge(string name, string limit) =>
        new(name, $"The workbook is larger than the limit of {limit}. Save the sheet as CSV.");

    private static List<TableText> ReadSheets(IExcelDataReader book, string name, string? wanted)
    {
        var sheets = new List<TableText>();
        var names = new List<string>();
        long cells = 0;
        do
        {
            names.Add(book.Name);
            if (wanted is null ? book.VisibleState == "visible" : IsWanted(book.Name, names.Count, wanted))
            {
                cells += (long)book.RowCount * book.FieldCount;
                Spool text = cells <= MostCells ? Transcribe(book, name) : throw TooLarge(name, $"{MostCells:N0} cells");
                sheets.Add(new TableText(book.ResultsCount > 1 ? $"{name}[{book.Name}]" : name, text, null, book.Name));
            }
        }
        while (book.NextResult());

        return sheets.Count > 0
            ? sheets
            : throw new BadInputException(name, $"There is no such sheet. Give --sheet one of: '{string.Join("', '", names)}'.");
    }

    private static bool IsWanted(string sheet, int number, string wanted) =>
        sheet.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase)
        || wanted == number.ToString(CultureInfo.InvariantCulture);

    private static Spool Transcribe(IExcelDataReader sheet, string name)
    {
        var text = new Spool(name);
        while (sheet.Read())
        {
            for (int column = 0; column < sheet.FieldCount; column++)
            {
                text.Append(column > 0 ? "\t"u8 : []);
                text.Append(Encoding.UTF8.GetBytes(Cell(sheet, column)));
                if (text.Length > MostUnpacked)
                {
                    text.Dispose();
                    throw TooLarge(name, $"{MostUnpacked >> 20} MiB unpacked");
                }
            }

            text.Append("\n"u8);
        }

        return text;
    }

    private static string Cell(IExcelDataReader sheet, int column) => sheet.GetValue(column) switch
    {
        null => "",
        string text => Quoted(text.ReplaceLineEndings(" ").Replace('\t', ' ')),
        DateTime { TimeOfDay.Ticks: 0 } day => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        DateTime moment => moment.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        double code when double.IsInteger(code) && sheet.GetNumberFormatString(column) is ['0', '0', ..] zeros
            && zeros.All(sign => sign == '0') => code.ToString(zeros, CultureInfo.InvariantCulture),
        object other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
    };

    private static string Quoted(string text) => text.Contains('"') ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
}
