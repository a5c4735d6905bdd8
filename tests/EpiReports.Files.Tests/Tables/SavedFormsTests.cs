using System.Text;
using ClosedXML.Excel;
using EpiReports.Files.Tables;
using EpiReports.Surveillance;

namespace EpiReports.Files.Tests.Tables;

/// <summary>One small invented table, saved in many ways, must always read the same.</summary>
public sealed class SavedFormsTests : IDisposable
{
    private const string Clean = "area,cases,person_years\nMünster,3,1234.5\nSt Ives,0,20000\n";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(Clean)]
    [InlineData("area,cases,person_years\r\nMünster,3,1234.5\rSt Ives,0,20000")]
    [InlineData(" AREA , Cases,Person Years\n Münster , 3, 1234.5\n\n  \n,,\nSt Ives,0,2e4\n,,\n")]
    [InlineData("\"area\",\"cases\",\"person-years\",\n\"Münster\",\"3\",\"1,234.5\",\n\"St Ives\",\"0\",\"20,000\",\n")]
    [InlineData("sep=;\narea;cases;person_years\nMünster;3;1.234,5\nSt Ives;0;20.000\n")]
    [InlineData("area\tcases\tperson_years\nMu\u0308nster\t3\t1\u00a0234,5\nSt Ives\t0\t20 000\n")]
    [InlineData("Cases by area, 2020\n\narea     cases  person_years\nMünster  3  1,234.5\nSt Ives  0   20,000\n")]
    [InlineData("area cases person_years\n1 Münster 3 1234.5\n2 \"St Ives\" 0 20000\n")]
    [InlineData("| area | cases | person_years |\n|---|---|---|\n| Münster | 3 | 1234.5 |\n| St Ives | 0 | 20000 |\n")]
    [InlineData("Cases, by area\nExported,2024-01-31\nRows,2\n\n" + Clean + "\nSource: invented, for a test\n1,Provisional\n")]
    [InlineData("```csv\n" + Clean + "```\n")]
    [InlineData(",Counts,\narea,cases,person_years\n,(n),(years)\nMünster,3,1234.5\nSt Ives,0,20000\n")]
    [InlineData("area,cases,person_years\n,-,\nMünster,3,1234.5\nSt Ives,0,20000\n")]
    public void Text_in_any_layout(string text) => AssertIsTheTable(folder.Write("table.txt", text));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void Text_in_any_encoding(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(folder.PathOf("table.csv"), [.. marked ? encoding.Preamble : [], .. encoding.GetBytes(Clean)]);

        AssertIsTheTable(folder.PathOf("table.csv"));
    }

    [Fact]
    public void Another_script_needs_its_encoding_named()
    {
        string path = folder.PathOf("table.csv");
        File.WriteAllBytes(path, CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes("area,cases\nМосква,3\n"));

        Assert.Contains("--encoding", Assert.Throws<BadInputException>(() => TableReader.Open(path)).Problem);
        using var table = TableReader.Open(path, new TableOptions { Encoding = "cp1251" });
        Assert.True(table.Read());
        Assert.Equal("Москва", table.Text(0));
    }

    [Fact]
    public void A_workbook_is_read_from_its_one_sheet_of_numbers()
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("Notes").Cell("B2").Value = "Invented figures";
        IXLWorksheet sheet = book.AddWorksheet("Data");
        sheet.Cell("A1").Value = "Cases\nby area";
        object[][] rows = [["Area", "Cases", "Person years"], ["Münster", 3, 1234.5], ["St Ives", 0, 20000]];
        sheet.Cell("A3").InsertData(rows);
        book.SaveAs(folder.PathOf("one.xlsx"));
        sheet.CopyTo("Again");
        book.SaveAs(folder.PathOf("two.xlsx"));

        AssertIsTheTable(folder.PathOf("one.xlsx"));
        AssertIsTheTable(folder.PathOf("two.xlsx"), new TableOptions { Sheet = "again" });
        Assert.Contains("--sheet", Assert.Throws<BadInputException>(() => TableReader.Open(folder.PathOf("two.xlsx"))).Problem);
    }

    private static void AssertIsTheTable(string path, TableOptions? options = null)
    {
        using var table = TableReader.Open(path, options);
        var (area, cases, personYears) = (table.Require("area"), table.Require("cases"), table.Require("person_years"));
        var rows = new List<(string, double, double)>();
        while (table.Read())
        {
            rows.Add((table.Text(area), table.Number(cases), table.Number(personYears)));
        }

        Assert.Equal([("Münster", 3, 1234.5), ("St Ives", 0, 20000)], rows);
    }
}
