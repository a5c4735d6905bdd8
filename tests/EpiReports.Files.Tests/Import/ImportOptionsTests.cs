using EpiReports.Files.Import;
using EpiReports.Surveillance;

namespace EpiReports.Files.Tests.Import;

/// <summary>What cannot be settled from the file is refused or noted, and the option that is named settles it.</summary>
public class ImportOptionsTests
{
    private const string Ranges = "area,58-62,63-67\na,1,2\n";

    [Theory]
    [InlineData(Ranges, "--across age, --across year")]
    [InlineData("area;cases\na;1,234\n", "--decimal")]
    [InlineData("day,cases\n01/02/2024,1\n", "--dates")]
    [InlineData("age,cases\n0-4,1\n05-Sep,2\n", "a spreadsheet has turned")]
    [InlineData("age,cases\n40,1\n999,2\n", "above 125")]
    [InlineData("area,cases\na,1\nb,few\nc,3\n", "--withheld 'few'")]
    [InlineData("Men,,\nage,2019,2020\n0-4,1,2\n5+,3,4\n\nWomen,,\nage,2018,2019\n0-4,5,6\n", "--header-line and --last-line")]
    [InlineData("area,cases,years\na,1,2\nb,3,4\n\nsite,deaths,people\nc,5,6\n", "second table")]
    [InlineData("area,2019,2019\na,1,2\n", "Two columns are headed '2019'")]
    [InlineData("area,cases\n", "no rows")]
    public void A_refusal_names_the_cause_and_the_option(string text, string problem) =>
        Assert.Contains(problem, Assert.Throws<BadInputException>(() => Imported.Text(text)).Problem);

    [Theory]
    [InlineData(Ranges, "age", "area|age|age_from|age_to|value\na|58-62|58|63|1\na|63-67|63|68|2")]
    [InlineData(Ranges, "year", "area|year|value\na|58-62|1\na|63-67|2")]
    [InlineData(Ranges, "none", "area|58_62|63_67\na|1|2")]
    [InlineData("Year Female Male Total\n2020 1 2 3\n", "sex", "year|sex|value\n2020|Female|1\n2020|Male|2")]
    [InlineData("year,North,South,Total\n2020,1,2,3\n", "area", "year|area|value\n2020|North|1\n2020|South|2")]
    [InlineData(",Men,,Women,\nyear,n,rate,n,rate\n2020,1,5,2,7\n", "sex", "year|sex|n|rate\n2020|Men|1|5\n2020|Women|2|7")]
    public void Across_says_what_the_headings_are(string text, string across, string table) =>
        Assert.Equal(table, Imported.Text(text, new ImportOptions { Across = across }).Table);

    [Fact]
    public void A_dash_is_null_unless_it_is_known_to_be_zero()
    {
        const string Text = "area,cases\na,-\nb,2\n";

        Assert.Equal("area|cases\na|\nb|2", Imported.Text(Text).Table);
        Assert.Contains("--dash zero", Imported.Text(Text).Notes);
        Assert.Equal("area|cases\na|0\nb|2", Imported.Text(Text, new ImportOptions { DashIsZero = true }).Table);
    }

    [Fact]
    public void Totals_can_be_named_or_kept()
    {
        const string Text = "area,cases\nEngland,3\nKent,1\nTotal,9\n";

        Assert.Equal("area|cases\nKent|1", Imported.Text(Text, new ImportOptions { Totals = ["england"] }).Table);
        Assert.Equal(3, Imported.Text(Text, new ImportOptions { KeepTotals = true }).Summary.Rows);
        Assert.Contains("line 4 has 9 and its rows 4", Imported.Text(Text).Notes);
    }

    [Fact]
    public void Other_guesses_have_their_options()
    {
        var options = new ImportOptions { AgeColumn = "band", TextColumns = ["site"], Withheld = ["few"], FillDown = false };

        var imported = Imported.Text("area,site,band,cases\na,153.10,5-9,few\n,154.0,10-14,2\n", options);

        Assert.Equal("area|site|band|age_from|age_to|cases\na|153.10|5-9|5|10|\n|154.0|10-14|10|15|2", imported.Table);
    }
}
