using EpiReports.Documents.Content;
using EpiReports.Documents.Layout;
using EpiReports.Documents.Pdf;
using EpiReports.Documents.Results;
using EpiReports.Documents.Wording;

namespace EpiReports.Documents;

/// <summary>
/// Makes a small PDF and workbook and throws them away. That reads the fonts, cuts their common subsets and loads the code,
/// which together cost a process's first PDF more than its next fifty.
/// </summary>
internal static class Rehearsal
{
    public static void Run(FontSet fonts)
    {
        var format = new NumberFormat(2);
        Column[] columns =
            [new("Text", ColumnKind.Text), new("Number"), new("", ColumnKind.Interval), new("", ColumnKind.Forest)];
        var label = new Cell("Label", new Footnote("Footnote"));
        var row = new Row([label, format.Text(1), format.Interval(0.5, 2), Cell.Empty with { Mark = new ForestMark(1, 0.5, 2) }]);
        Block[] blocks = [new Heading("Heading", Level: 1), new Paragraph("Text"), new Table("Table", columns, [row])];
        DocumentLayout.ToPdf(new Document("Title", "Subtitle", blocks), fonts);

        using var book = new WorkbookWriter(rounds: false);
        book.StartSheet("Sheet", new SheetColumn("Text", IsText: true), new SheetColumn("Number"));
        book.Text("Label").Number(0.5, format).EndRow();
        book.Finish();
    }
}
