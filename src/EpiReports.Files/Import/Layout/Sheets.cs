using System.Text;
using EpiReports.Files.Tables;
using EpiReports.Files.Tables.Cells;
using EpiReports.Files.Tables.Layout;

namespace EpiReports.Files.Import.Layout;

/// <summary>The sheets of a workbook that continue one table, and the labels that tell them apart.</summary>
internal sealed class Sheets
{
    public Sheets(string path, List<TableReader> tables)
    {
        if (!tables.TrueForAll(table => Headings(table).SequenceEqual(Headings(tables[0]))))
        {
            throw TableReader.SeveralSheets(path, tables);
        }

        Outlines = tables.ConvertAll(table => table.Outline);
        List<(string Name, string[] Labels)> levels = tables.Count == 1 ? [] : Levels();
        Fields = [.. levels.Select((level, i) => new Field(level.Name, FieldSource.Sheet, i, Field.SampleOf(level.Labels)))];
        Labels = [.. tables.Select((_, sheet) => levels.Select(level => Encoding.UTF8.GetBytes(level.Labels[sheet])).ToArray())];
    }

    public List<TableOutline> Outlines { get; }

    public List<Field> Fields { get; }

    /// <summary>For each sheet, its value of each field.</summary>
    public List<byte[][]> Labels { get; }

    private static IEnumerable<string> Headings(TableReader table) =>
        table.Outline.Header.Rows.SelectMany(row => row).Select(TotalWords.WithoutRemark);

    /// <summary>Eurostat numbers its sheets, and says above each table, in lines such as "Sex | Males", what it holds.</summary>
    private List<(string Name, string[] Labels)> Levels()
    {
        List<(string Name, string[] Labels)> stated = [.. Outlines[0].Titles.Where(IsStatement)
            .Select(title => LevelOf(title[0]))
            .Where(level => level.Labels.Distinct().Count() > 1)];
        int told =
            Outlines.Select((_, sheet) => string.Join('\n', stated.Select(level => level.Labels[sheet]))).Distinct().Count();
        return told == Outlines.Count ? stated : [("sheet", [.. Outlines.Select(outline => outline.Text.Sheet!)])];
    }

    private static bool IsStatement(SampleRow title) => title.Filled == 2 && title[0] != "";

    private static string Stated(TableOutline sheet, string key) =>
        sheet.Titles.Find(title => title[0] == key) is { } line ? line[line.Extent - 1] : "";

    private (string Name, string[] Labels) LevelOf(string key) =>
        (CellText.Name(TotalWords.WithoutRemark(key)), [.. Outlines.Select(sheet => Stated(sheet, key))]);
}
