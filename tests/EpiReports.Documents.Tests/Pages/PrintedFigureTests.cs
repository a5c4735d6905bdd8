using System.Globalization;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Documents.Tests.Pages;

/// <summary>The tables' lines, read from the PDF, against lines built from results.csv at its full precision.</summary>
public sealed class PrintedFigureTests
{
    private static readonly RenderedRun Run =
        new(AwkwardReports.Ordinary(AwkwardReports.Definition with { HideBelow = 0, UnreliableBelow = 0, Split = true }));

    private static readonly ILookup<(string Outcome, string Group, string Sex, string Year, string Stratum), CsvRow> Results =
        Run.Csv().ToLookup(row => (row.Outcome, row.Group, row.Sex, row.Year, row.Stratum));

    private static readonly string[] Overview = Run.Lines();

    [Fact]
    public void A_group_prints_each_outcome_and_sex_as_the_CSV_has_it()
    {
        string[] lines = [.. Run.Lines("invented-Area-3.pdf").Select(WithoutMarks)];

        Assert.All(
            from outcome in InventedRegistry.Names("Site", 4)
            from sex in new[] { "", "F", "M" }
            select $"{outcome} {AgainstExpected(outcome, "Area 3", sex)}",
            line => Assert.Contains(line, lines));
    }

    [Fact]
    public void The_overview_prints_each_group() => Assert.All(
        InventedRegistry.Names("Area", 6),
        area => Assert.Contains($"{area} {AgainstExpected("", area, "")}", Overview.Select(WithoutMarks)));

    [Fact]
    public void The_overview_prints_each_outcome() => Assert.All(InventedRegistry.Names("Site", 4), site =>
    {
        var rows = Results[(site, "", "M", "", "")];
        string crude = Printed(rows, "rate", "N1", 1e5)[0];
        string risk = Printed(rows, "cumulative-risk", "N2", 100)[0];
        Assert.Contains($"{site} {Cases(rows)} {crude} {WithLimits(rows, "standardized-rate", "N1", 1e5)} {risk}%", Overview);
    });

    [Fact]
    public void The_comparison_prints_both_kinds_of_limits()
    {
        var rows = Results[("", "Area 3", "", "", "")];
        string[] ratio = Printed(rows.Where(row => row.Method == "test-based"), "mh-rate-ratio", "N2");
        string[] fraction = Printed(rows.Where(row => row.Method == "test-based"), "etiologic-fraction", "N1", 100);
        string start = $"Area 3 {WithLimits(rows, "srr", "N2")}";

        string line = Assert.Single(Overview, line => line.StartsWith(start, StringComparison.Ordinal));

        Assert.Contains($"{WithLimits(rows, "mh-rate-ratio", "N2")} {ratio[1]} to {ratio[2]}", line);
        Assert.EndsWith($"{WithLimits(rows, "etiologic-fraction", "N1", 100)} {fraction[1]} to {fraction[2]}", line);
    }

    [Fact]
    public void Years_and_ages_print_each_sex()
    {
        Assert.Contains($"2018 {AcrossSexes("2018", "", "standardized-rate")}", Overview);
        Assert.Contains($"70–74 {AcrossSexes("", "70-74", "rate")}", Overview);

        static string AcrossSexes(string year, string band, string measure) => string.Join(
            ' ',
            from sex in new[] { "", "F", "M" }
            let rows = Results[("", "", sex, year, band)]
            select $"{Cases(rows)} {WithLimits(rows, measure, "N1", 1e5)}");
    }

    [Fact]
    public void A_table_that_runs_over_repeats_its_header_and_loses_no_row()
    {
        var registry = new InventedRegistry { Groups = InventedRegistry.Names("Area", 150), Outcomes = [""], Ages = [0] };
        var run = new RenderedRun(registry.Generate().Publish(AwkwardReports.Definition with { Sections = [Section.Groups] }));

        PrintedPage[] pages = run.Pages();

        Assert.True(pages.Length >= 4);
        Assert.All(pages, page => Assert.Contains("Area Cases Expected SIR", string.Join('\n', page.Lines)));
        Assert.Equal(
            Enumerable.Range(1, 150).Select(number => $"{number}"),
            pages.SelectMany(page => page.Rows)
                .Where(row => row is [{ Text: "Area", Left: < 51 }, { Text: not "Cases" }, ..])
                .Select(row => row[1].Text));
    }

    private static string WithoutMarks(string line) => line.Replace(" ▲", "").Replace(" ▼", "");

    private static string AgainstExpected(string outcome, string group, string sex)
    {
        var rows = Results[(outcome, group, sex, "", "")];
        string rate = WithLimits(rows, "standardized-rate", "N1", 1e5);
        return $"{Cases(rows)} {Printed(rows, "expected", "N1")[0]} {WithLimits(rows, "smr", "N2")} {rate}";
    }

    private static string Cases(IEnumerable<CsvRow> rows) => Printed(rows, "cases", "N0")[0];

    private static string WithLimits(IEnumerable<CsvRow> rows, string measure, string format, double scale = 1)
    {
        string[] numbers = Printed(rows, measure, format, scale);
        return $"{numbers[0]} {numbers[1]} to {numbers[2]}";
    }

    private static string[] Printed(IEnumerable<CsvRow> rows, string measure, string format, double scale = 1) =>
    [
        .. rows.First(row => row.Measure == measure).Numbers
            .Select(number => (scale * number).ToString(format, CultureInfo.InvariantCulture).Replace('-', '−')),
    ];
}
