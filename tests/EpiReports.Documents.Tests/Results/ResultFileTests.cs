using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using EpiReports.Documents.Tests.Pages;

namespace EpiReports.Documents.Tests.Results;

public sealed class ResultFileTests
{
    private static readonly RenderedRun Ordinary = new(AwkwardReports.All["ordinary"]());

    [Fact]
    public void With_nothing_hidden_the_CSV_has_every_digit()
    {
        var run = new RenderedRun(new RegistryData().Stratum(10, 30_000, "0").Publish());

        string[] lines = Encoding.UTF8.GetString(run["results.csv"]).Split('\n');

        Assert.Equal("outcome,group,sex,year,stratum,measure,method,estimate,lower,upper,statistic,df,p,note", lines[0]);
        Assert.Equal(",,,,,cases,,10,,,,,,", lines[1]);
        Assert.Equal(10 / 30_000.0, run.Csv().First(row => row.Measure == "rate").Numbers[0]);
    }

    [Fact]
    public void Notes_are_joined_and_a_hidden_row_has_no_other()
    {
        List<CsvRow> rows = Ordinary.Csv();

        Assert.Contains(rows, row => row is { Measure: "smr", Outcome: "Site 2", Group: "Area 3", Note: "provisional;review" });
        Assert.Contains(rows, row => row.Note == "unreliable;provisional");
        Assert.All(rows.Where(row => row.Note.Contains("hidden")), row => Assert.Equal("hidden", string.Concat(row.Fields[7..])));
    }

    [Fact]
    public void An_unbounded_limit_is_Infinity_in_the_CSV_and_words_for_people()
    {
        RegistryData data = new RegistryData().Stratum(9, 1000, "0", group: "A").Stratum(0, 1000, "0", group: "B");
        var run = new RenderedRun(data.Publish());
        using XLWorkbook book = WorkbookOf(run);

        Assert.Equal("Infinity", run.Csv().First(row => row is { Group: "A", Measure: "srr" }).Fields[9]);
        Assert.Equal("no upper limit", book.Worksheet("Comparison").Cell("F2").GetText());
        Assert.Contains("no upper limit", run.Text());
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+A1", "'+A1")]
    [InlineData("-x", "'-x")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("Say \"ah\", twice", "Say \"ah\", twice")]
    public void A_label_stays_text(string label, string inCsv)
    {
        var run = new RenderedRun(new RegistryData().Stratum(30, 1000, "0", group: label).Publish());
        using XLWorkbook book = WorkbookOf(run);

        IXLCell cell = book.Worksheet("Groups").Cell("B2");

        Assert.Equal((label, false), (cell.GetText(), cell.HasFormula));
        Assert.Contains(run.Csv(), row => row.Group == inCsv);
    }

    [Fact]
    public void A_control_character_does_not_break_the_workbook()
    {
        var run = new RenderedRun(new RegistryData().Stratum(30, 1000, "0", group: "A\u0001B").Publish());
        using XLWorkbook book = WorkbookOf(run);

        Assert.Equal("AB", book.Worksheet("Groups").Cell("B2").GetText());
    }

    [Fact]
    public void The_workbook_has_a_sheet_for_each_table_with_frozen_headers_and_real_numbers()
    {
        using XLWorkbook book = WorkbookOf(Ordinary);

        IXLCell ratio = book.Worksheet("For review").Cell("G2");

        Assert.Equal(
            ["Notes", "For review", "Outcomes", "Groups", "Comparison", "Trends", "Annual change", "Ages", "Accounting"],
            book.Worksheets.Select(sheet => sheet.Name));
        Assert.All(book.Worksheets, sheet => Assert.Equal(1, sheet.SheetView.SplitRow));
        Assert.Equal((XLDataType.Number, "#,##0.00"), (ratio.DataType, ratio.Style.NumberFormat.Format));
    }

    [Fact]
    public void The_workbook_of_a_study_has_its_counts_and_estimates()
    {
        var run = new RenderedRun(AwkwardReports.All["63 matched sets"]());
        using XLWorkbook book = WorkbookOf(run);

        IXLRow ratio = book.Worksheet("Estimates").RowsUsed().First(row => row.Cell("D").GetText() == "mh-odds-ratio");

        Assert.Equal(["Notes", "Estimates", "Counts", "Strata", "Accounting"], book.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal(run.Csv().First(row => row.Measure == "mh-odds-ratio").Numbers[0], ratio.Cell("F").GetDouble(), 1e-6);
    }

    [Fact]
    public void The_workbook_is_valid_Office_Open_XML()
    {
        using var book = SpreadsheetDocument.Open(new MemoryStream(Ordinary["results.xlsx"]), isEditable: false);

        Assert.Empty(new OpenXmlValidator().Validate(book).Select(fault => fault.Description));
    }

    [Fact]
    public void The_workbook_holds_no_time_of_writing()
    {
        using var zip = new ZipArchive(new MemoryStream(Ordinary["results.xlsx"]));

        Assert.All(zip.Entries, entry => Assert.Equal(new DateTime(1980, 1, 1), entry.LastWriteTime.DateTime));
        Assert.DoesNotContain(zip.Entries, entry => entry.FullName.StartsWith("docProps", StringComparison.Ordinal));
    }

    private static XLWorkbook WorkbookOf(RenderedRun run) => new(new MemoryStream(run["results.xlsx"]));
}
