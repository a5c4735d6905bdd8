using System.Text.Json.Nodes;
using EpiReports.Files.Import;
using EpiReports.Files.Tables.Cells;
using EpiReports.Surveillance.Ages;

namespace EpiReports.Files.Tests.Import;

/// <summary>Files as offices published them import with no options, and give the figures that come with them.</summary>
public class SpecimenTests
{
    [Theory]
    [InlineData("wonder-cervix-by-age.csv", "count")]
    [InlineData("seerstat-breast.txt", "count")]
    [InlineData("eurostat-france-sdmx.csv", "obs_value")]
    [InlineData("destatis-population.csv", "männlich")]
    [InlineData("hmd-canada-deaths-5x1.txt", "male")]
    [InlineData("ine-spain-death-rates.csv", "total")]
    public void A_long_table_has_the_expected_rows_and_sums(string file, string counts)
    {
        var (imported, expected) = Import(file, counts);

        Assert.Equal((long)expected["detail_rows"]!, imported.Summary.Rows);
        Assert.All(expected["sums"]!.AsObject(), sum => Assert.Equal((double)sum.Value!, Column(imported, sum.Key).Sum));
    }

    [Theory]
    [InlineData("nordpred-colon-cases.txt", "period")]
    [InlineData("nordpred-person-years.txt", "period")]
    [InlineData("destatis-deaths.xlsx", "sex")]
    [InlineData("ons-population-by-deprivation.xlsx", "sheet", "sex")]
    public void A_cross_table_has_the_expected_sums(string file, params string[] by)
    {
        var (imported, expected) = Import(file, "value");
        List<string[]> lines = [.. imported.Table.Split('\n').Select(line => line.Split('|'))];

        var sums = lines.Skip(1).Where(row => row[^1] != "").AggregateBy(
            row => string.Join(": ", by.Select(name => row[Array.IndexOf(lines[0], name)])),
            0L,
            (sum, row) => sum + long.Parse(row[^1], provider: null));

        Assert.Equal(expected["sums"]!.AsObject().ToDictionary(sum => sum.Key, sum => (long)sum.Value!), sums.ToDictionary());
    }

    [Fact]
    public void Subtotals_that_the_file_does_not_show_are_kept()
    {
        var (imported, expected) = Import("wonder-deaths-by-cause.txt", "deaths");
        string[] subtotals = ["GR113-004", "GR113-019", "GR113-037"];
        var without =
            Imported.File(Checkout.Shared("specimens/wonder-deaths-by-cause.txt"), new ImportOptions { Totals = subtotals });

        Assert.Equal((long)expected["data_rows"]!, imported.Summary.Rows);
        Assert.Equal((double)expected["sums"]!["Deaths"]!, Column(without, "deaths").Sum);
    }

    [Fact]
    public void A_listing_keeps_a_row_for_each_case() =>
        Assert.Equal(10, Imported.File(Checkout.Shared("specimens/synthetic-tumour-listing.csv")).Summary.Rows);

    private static ImportedColumn Column(Imported imported, string heading) =>
        imported.Summary.Columns.Single(column => column.Name == CellText.Name(heading));

    /// <summary>Also checks what every specimen states: its age bands and its withheld counts.</summary>
    private static (Imported Imported, JsonNode Expected) Import(string file, string counts)
    {
        JsonArray all = JsonNode.Parse(File.ReadAllText(Checkout.Shared("specimens/expected.json")))!.AsArray();
        JsonNode expected = all.Single(entry => (string?)entry!["file"] == file)!;
        var imported = Imported.File(Checkout.Shared($"specimens/{file}"));

        Assert.Equal(
            expected["age_bands"]!.AsArray().Select(band => new AgeBand((int)band![0]!, (int?)band[1])),
            imported.Summary.AgeBands);
        Assert.Equal((long)expected["suppressed_cells"]!, Column(imported, counts).Withheld);
        return (imported, expected);
    }
}
