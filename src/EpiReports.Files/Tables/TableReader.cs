using EpiReports.Files.Tables.Cells;
using EpiReports.Files.Tables.Layout;
using EpiReports.Files.Tables.Text;
using EpiReports.Surveillance;

namespace EpiReports.Files.Tables;

/// <summary>Reads a table as people save it: delimited or aligned text in any encoding, or a sheet of a workbook.</summary>
public sealed class TableReader : TableRows, IDisposable
{
    private TableReader(TableOutline outline)
        : base(outline)
    {
    }

    /// <summary>What was assumed or left out, as sentences that the user should see.</summary>
    public IEnumerable<string> Notes
    {
        get
        {
            if (Outline.Text.Encoding == "windows-1252" && Outline.Options.Encoding is null)
            {
                yield return "The text is not UTF-8 and was read as Windows-1252. If accents look wrong, give --encoding.";
            }

            if (Outline.Titles is [var title, ..])
            {
                yield return $"Left out {Lines(Outline.Titles)} above the header, from {CellText.Quoted(title.ToString())}.";
            }

            if (Outline.Header.LastLine > Outline.Header.Line)
            {
                yield return $"Took line {Outline.Header.LastLine} as part of the header.";
            }

            if (Outline.Footnotes is [var note, ..])
            {
                yield return $"Left out {Lines(Outline.Footnotes)} below the table, from {CellText.Quoted(note.ToString())}.";
            }
        }
    }

    /// <summary>Opens the one table in a file, or in standard input if the path is "-".</summary>
    public static TableReader Open(string path, TableOptions? options = null)
    {
        List<TableReader> tables = OpenAll(path, options ?? new TableOptions());
        if (tables.Count == 1)
        {
            return tables[0];
        }

        tables.ForEach(table => table.Dispose());
        throw SeveralSheets(path, tables);
    }

    /// <summary>The column of this name, whatever its case and whether it has spaces or underscores.</summary>
    public int? Find(string name)
    {
        string wanted = CellText.Name(name);
        int column = Array.IndexOf(Outline.Header.Names, wanted);
        if (column != Array.LastIndexOf(Outline.Header.Names, wanted))
        {
            throw new BadInputException(HeaderPlace, $"Two columns are called {CellText.Quoted(name)}. Rename one.");
        }

        return column < 0 ? null : column;
    }

    public int Require(string name) => Find(name) ?? throw new BadInputException(
        HeaderPlace,
        $"There is no column {CellText.Quoted(name)} among "
            + $"{string.Join(", ", Outline.Header.Headings.Take(20).Select(CellText.Quoted))}. "
            + "Add or rename it; if this line is not the header, give --header-line.");

    /// <summary>
    /// Hands parts of about a megabyte to <paramref name="read"/> on all cores, and yields the results in the file's order.
    /// The parts, and which error is thrown, do not depend on the number of threads.
    /// </summary>
    public IEnumerable<T> ReadInParts<T>(Func<TableRows, T> read)
    {
        BlockReader blocks = Outline.ReadData();
        var running = new Queue<(Task<T> Result, byte[] Buffer)>();
        byte[]? spare = null;
        while (!blocks.AtEnd || running.Count > 0)
        {
            if (!blocks.AtEnd && running.Count <= Math.Min(2 * Environment.ProcessorCount, 16))
            {
                byte[] buffer = spare ?? blocks.NewBuffer();
                spare = null;
                running.Enqueue((StartPart(blocks, buffer, read, alone: running.Count == 0), buffer));
                continue;
            }

            (Task<T> result, spare) = running.Dequeue();
            yield return result.GetAwaiter().GetResult();
        }
    }

    public void Dispose() => Outline.Text.Bytes.Dispose();

    /// <summary>The table of a text file, or those of a workbook's sheets, leaving out sheets of notes.</summary>
    internal static List<TableReader> OpenAll(string path, TableOptions options)
    {
        List<TableText> texts = TableText.Open(path, path == "-" ? "standard input" : path, options);
        List<TableReader> tables = [];
        try
        {
            tables = texts is [var only]
                ? [new TableReader(new TableOutline(only, options))]
                : [.. texts.Where(TableOutline.HasNumbers).Select(sheet => new TableReader(new TableOutline(sheet, options)))];
            return tables.Count > 0
                ? tables
                : throw new BadInputException(path, "No sheet holds a table of numbers. Name the one to read with --sheet.");
        }
        finally
        {
            texts.FindAll(text => !tables.Exists(table => table.Outline.Text == text)).ForEach(text => text.Bytes.Dispose());
        }
    }

    internal static BadInputException SeveralSheets(string path, List<TableReader> tables) => new(
        path,
        "Several sheets hold tables. Give --sheet one of: "
            + $"{string.Join(", ", tables.Select(table => CellText.Quoted(table.Outline.Text.Sheet!)))}.");

    internal string HeaderPlace => $"{Name}:{Outline.Header.Line}";

    private static string Lines(List<SampleRow> rows) => rows.Count == 1 ? "1 line" : $"{rows.Count} lines";

    private Task<T> StartPart<T>(BlockReader blocks, byte[] buffer, Func<TableRows, T> read, bool alone)
    {
        try
        {
            var rows = new TableRows(Outline, blocks.Next(buffer));

            // A small file is not worth starting a thread for.
            return alone && blocks.AtEnd ? Task.FromResult(read(rows)) : Task.Run(() => read(rows));
        }
        catch (BadInputException fault)
        {
            // It waits its turn, since an earlier part may have an earlier fault.
            return Task.FromException<T>(fault);
        }
    }
}
