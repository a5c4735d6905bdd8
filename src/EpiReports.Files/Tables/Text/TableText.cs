using System.Text;
using EpiReports.Surveillance;

namespace EpiReports.Files.Tables.Text;

/// <summary>A text file or one sheet of a workbook, as UTF-8, which is all that the rest of the reader knows.</summary>
/// <param name="Name">The file, and the sheet if it has several, as errors name them.</param>
/// <param name="Bytes">The text.</param>
/// <param name="Encoding">How the file was encoded; null for a workbook.</param>
/// <param name="Sheet">The sheet's name; null for a text file.</param>
internal sealed record TableText(string Name, Spool Bytes, string? Encoding, string? Sheet)
{
    /// <summary>Each of the texts that a file holds. The caller disposes of their bytes.</summary>
    public static List<TableText> Open(string path, string name, TableOptions options)
    {
        Spool file = Spool.Open(path, name);
        List<TableText> texts = [];
        try
        {
            texts = Workbook.IsWorkbook(file) ? Workbook.Sheets(file, name, options.Sheet) : [Decode(file, name, options)];
            return texts;
        }
        finally
        {
            if (!texts.Exists(text => text.Bytes == file))
            {
                file.Dispose();
            }
        }
    }

    private static TableText Decode(Spool file, string name, TableOptions options)
    {
        if (options.Sheet is not null)
        {
            throw new BadInputException(name, "This is a text file, which has no sheets. Leave out --sheet.");
        }

        RefuseOtherFormats(file, name);
        Encoding encoding = options.Encoding is { } named
            ? EncodingGuess.Named(named)
            : EncodingGuess.Of(file, name, "Save it as UTF-8, or name its encoding with --encoding, such as windows-1251.");
        bool usable = encoding is UTF8Encoding && options.Encoding is null;
        return new TableText(name, usable ? file : EncodingGuess.ToUtf8(file, encoding, name), encoding.WebName, Sheet: null);
    }

    private static void RefuseOtherFormats(Spool file, string name)
    {
        Span<byte> head = stackalloc byte[512];
        head = head[..file.Read(0, head)];
        string? problem = head switch
        {
            [0x1F, 0x8B, ..] => "This file is compressed with gzip. Unpack it first.",
            _ when head.StartsWith("%PDF"u8) => "This is a PDF. Download the table as CSV or xlsx.",
            [(byte)'<', (byte)'!' or (byte)'?' or (byte)'h' or (byte)'H', ..] =>
                "This is a web page or XML. Download the table as CSV or xlsx.",
            [not (0xFF or 0xFE), ..] when head.ContainsAnyInRange((byte)1, (byte)8) =>
                "This is neither text nor a workbook. Save the table as CSV or xlsx.",
            _ => null,
        };
        if (problem is not null)
        {
            throw new BadInputException(name, problem);
        }
    }
}
