using System.Globalization;
using ClosedXML.Excel;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Documents.Tests.Pages;

/// <summary>No PDF or workbook holds a figure that results.csv hides.</summary>
public sealed class HiddenFigureTests
{
    private static readonly RegistryDefinition Definition = AwkwardReports.Definition with { Split = true };

    private static readonly Lazy<RenderedRun> Sparse = new(() => new RenderedRun(
        new InventedRegistry { TypicalCases = 9, Ages = [0, 60] }.Generate().Publish(Definition with { UnreliableBelow = 0 })));

    /// <summary>
    /// Moving a case round a square of hidden cells changes no total. If any trace of those cells were in a file, be it in a
    /// chart, an axis, a description or the order of rows, the bytes would differ.
    /// </summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Registries_that_differ_only_in_hidden_counts_give_the_same_bytes(int moved)
    {
        AssertSameFiles(Registry(0), Registry(moved));
        Assert.NotEqual(new RenderedRun(Registry(0, 0))["invented-A.pdf"], new RenderedRun(Registry(moved, 0))["invented-A.pdf"]);
    }

    [Fact]
    public void A_hidden_row_of_the_CSV_is_a_row_of_stars_in_the_groups_PDF()
    {
        RenderedRun run = Sparse.Value;
        CsvRow[] ratios = [.. run.Csv().Where(row => row is { Measure: "smr", Outcome.Length: > 0, Group.Length: > 0 })];
        Assert.Contains(ratios, row => row.Note == "hidden");

        foreach (IGrouping<string, CsvRow> group in ratios.GroupBy(row => row.Group))
        {
            string[] lines = run.Lines($"invented-{group.Key.Replace(' ', '-')}.pdf");
            foreach (IGrouping<string, CsvRow> outcome in group.GroupBy(row => row.Outcome))
            {
                // The tables of both sexes, women and men come first, in the order of the CSV.
                var printed = lines.Where(line => line.StartsWith($"{outcome.Key} ", StringComparison.Ordinal)).Take(3);
                Assert.Equal(
                    outcome.Select(row => row.Note == "hidden"),
                    printed.Select(line => line.Split(' ') is [_, _, "*", _, "*", "*"]));
            }
        }
    }

    [Theory]
    [InlineData("Groups", "Cases", "cases", 1)]
    [InlineData("Groups", "Expected", "expected", 1)]
    [InlineData("Groups", "SIR", "smr", 1)]
    [InlineData("Groups", "Standardised rate per 100,000", "standardized-rate", 1e5)]
    [InlineData("Groups", "Crude rate per 100,000", "rate", 1e5)]
    [InlineData("Comparison", "Standardised rate ratio", "srr", 1)]
    [InlineData("Comparison", "Mantel-Haenszel rate ratio", "mh-rate-ratio", 1)]
    [InlineData("Comparison", "Etiologic fraction, %", "etiologic-fraction", 100)]
    public void The_workbook_hides_and_rounds_as_the_CSV_does(string sheetName, string header, string measure, double scale)
    {
        RenderedRun run = Sparse.Value;
        using var book = new XLWorkbook(new MemoryStream(run["results.xlsx"]));
        IXLWorksheet sheet = book.Worksheet(sheetName);
        int column = sheet.Row(1).CellsUsed().Single(cell => cell.GetText() == header).Address.ColumnNumber;

        IEnumerable<string> expected = run.Csv()
            .Where(row => row is { Group.Length: > 0, Year: "", Method: not "test-based" } && row.Measure == measure)
            .Select(row => row.Note == "hidden" ? "*" : row.Numbers is [var number, ..] ? Digits(scale * number) : "");

        Assert.Equal(expected, sheet.RowsUsed().Skip(1).Select(row => row.Cell(column).Value).Select(Content));

        static string Content(XLCellValue value) =>
            value.IsNumber ? Digits(value.GetNumber()) : value.ToString(CultureInfo.InvariantCulture);
    }

    [Theory]
    [InlineData("expected", 1)]
    [InlineData("smr", 2)]
    [InlineData("mh-rate-ratio", 2)]
    [InlineData("etiologic-fraction", 3)]
    [InlineData("standardized-rate", 7)]
    public void The_CSV_has_no_more_digits_than_the_page(string measure, int decimals) => Assert.All(
        Sparse.Value.Csv().Where(row => row.Measure == measure).SelectMany(row => row.Numbers),
        number => Assert.Equal(Math.Round(number, decimals), number));

    private static string Digits(double number) => number.ToString("G12", CultureInfo.InvariantCulture);

    private static void AssertSameFiles(PublishedRegistry one, PublishedRegistry other)
    {
        var (first, second) = (new RenderedRun(one), new RenderedRun(other));
        Assert.Contains(first.Csv(), row => row.Note == "hidden");
        Assert.All(first.Names, name => Assert.True(first[name].SequenceEqual(second[name]), $"{name} differs"));
    }

    /// <summary>Areas A and B have 1 to 4 cases each of two rare outcomes; all else is large.</summary>
    private static PublishedRegistry Registry(int moved, int hideBelow = 5)
    {
        var data = new RegistryData();
        foreach (var (area, year) in from area in "ABCDE" from year in new[] { 2019, 2020 } select ($"{area}", year))
        {
            data.PersonYears(10_000, "0", year, area).Cases(70 + area[0], "0", year, area, outcome: "Common");
            var (first, second) = (area, year) switch
            {
                ("A", 2020) => (1 + moved, 4 - moved),
                ("B", 2020) => (4 - moved, 1 + moved),
                ("A" or "B", _) => (0, 0),
                _ => (6, 7),
            };
            data.Cases(first, "0", year, area, outcome: "Rare").Cases(second, "0", year, area, outcome: "Rarer");
        }

        return data.Publish(Definition with { HideBelow = hideBelow });
    }
}
