using ClosedXML.Excel;
using EpiReports.Files.Import;

namespace EpiReports.Files.Tests.Import;

/// <summary>A file's import, written out so that a test can state the whole table.</summary>
/// <param name="Summary">What was understood.</param>
/// <param name="Table">A line of names and then a line for each row, with bars between the values.</param>
/// <param name="RowsRead">How many rows were handed out.</param>
internal sealed record Imported(ImportSummary Summary, string Table, int RowsRead)
{
    public string Notes => string.Join('\n', Summary.Notes);

    public static Imported Text(string text, ImportOptions? options = null)
    {
        using var folder = new ScratchFolder();
        return File(folder.Write("table.txt", text), options);
    }

    /// <summary>Each sheet is given as lines of cells between bars.</summary>
    public static Imported Workbook(params (string Name, string Cells)[] sheets)
    {
        using var folder = new ScratchFolder();
        using var book = new XLWorkbook();
        foreach (var (name, cells) in sheets)
        {
            book.AddWorksheet(name).FirstCell().InsertData(
                cells.Split('\n').Select(line => line.Split('|').Select(Value).ToArray()));
        }

        book.SaveAs(folder.PathOf("table.xlsx"));
        return File(folder.PathOf("table.xlsx"));
    }

    public static Imported File(string path, ImportOptions? options = null)
    {
        using var import = FileImport.Open(path, options ?? new ImportOptions());
        List<string> rows = [.. import.Rows().Select(row => string.Join('|', row.Select(Written)))];
        string names = string.Join('|', import.Summary.Columns.Select(column => column.Name));
        return new Imported(import.Summary, string.Join('\n', rows.Prepend(names)), rows.Count);
    }

    private static object? Value(string cell) => cell == "" ? null : double.TryParse(cell, out double number) ? number : cell;

    private static string Written(object? value) => value is DateOnly date ? $"{date:yyyy-MM-dd}" : $"{value}";
}
