using System.Text.Json.Nodes;

namespace EpiReports.Cli.Tests.Estimating;

public class EstimateCommandTests
{
    private const string Montana = "tests/reference/tables/sato-table3-montana.csv";
    private const string Cohort = "stratum,exposure,cases,total\na,no,5,100\na,some,10,100\na,much,20,100\n";

    [Fact]
    public async Task The_manuals_example_is_what_the_program_prints()
    {
        ProgramResult result = await new BuiltProgram().RunAsync("estimate", Montana, "--reference", "low");

        Assert.Contains("Reference: low.", result.Output, StringComparison.Ordinal);
        Assert.Contains(result.Output, File.ReadAllText(Checkout.File("docs/methods.md")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("invented-cohort-three-levels")]
    [InlineData("sato-table1-endometrial")]
    [InlineData("miettinen-table1-bladder")]
    public async Task The_digest_fits_a_screen(string table)
    {
        ProgramResult result = await new BuiltProgram().RunAsync("estimate", $"tests/reference/tables/{table}.csv");

        string[] lines = result.Output.TrimEnd().Split('\n');
        Assert.InRange(lines.Length, 10, 30);
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 80));
    }

    [Fact]
    public async Task Many_analyses_come_out_in_the_files_order_with_their_keys()
    {
        IEnumerable<int> areas = Enumerable.Range(1, 5000).Reverse();
        string input = "area,stratum,exposure,cases,controls\n"
            + string.Concat(areas.Select(area => $"{area},a,no,1,1\n"))
            + string.Concat(areas.Select(area => $"{area},a,yes,{area},1\n"));

        ProgramResult result = await Estimate(input, "--by area --measure mh-odds-ratio --method fieller --format json");

        Assert.Equal(
            areas.Select(area => ($"{area}", (double)area)),
            JsonNode.Parse(result.Output)!.AsArray().Select(
                row => ((string)row!["area"]!, Math.Round((double)row["estimate"]!, 6))));
    }

    [Fact]
    public async Task Csv_has_empty_for_undefined_and_keeps_labels_as_text()
    {
        const string Input = "stratum,exposure,cases,controls\na,no,0,5\na,\"=SUM(1,2)\",5,5\n";

        ProgramResult result = await Estimate(Input, "--measure mh-odds-ratio --method flanders --format csv");

        Assert.Equal(
            """
            measure,method,exposure,stratum,estimate,lower,upper,statistic,df,p
            mh-odds-ratio,flanders,"'=SUM(1,2)",,Infinity,,,,,

            """,
            result.Output);
    }

    [Theory]
    [InlineData("--confidence 95", "--confidence: '95' is not from 0.5 to below 1")]
    [InlineData("--confidence 0.49", "--confidence: '0.49' is not from 0.5 to below 1")]
    [InlineData("--reference none", "standard input:2: The reference 'none' is not an exposure level")]
    [InlineData("--measure mh-risk-ration", "Did you mean 'mh-risk-ratio'?")]
    [InlineData("--measure risk --method fieller", "The chosen measures have no method 'fieller'")]
    [InlineData("--levels no,some", "--levels: 'no' is not an exposed level")]
    [InlineData("--levels some", "--levels: Give two or more")]
    [InlineData("--by area", "standard input:1: There is no column 'area'")]
    [InlineData("--by stratum", "two columns called 'stratum'")]
    [InlineData("--design case-control", "standard input:1: There is no column 'controls'")]
    public async Task A_bad_option_exits_2_and_prints_no_result(string options, string error)
    {
        ProgramResult result = await Estimate(Cohort, options);

        Assert.Equal((2, ""), (result.ExitStatus, result.Output));
        Assert.Contains(error, result.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_fault_in_the_last_analysis_stops_the_first_from_being_printed()
    {
        ProgramResult result = await Estimate("area,stratum,cases,total\nx,a,1,10\ny,a,11,10\n", "--by area --format csv");

        Assert.Equal((2, ""), (result.ExitStatus, result.Output));
        Assert.Contains("standard input:3: ", result.Errors, StringComparison.Ordinal);
    }

    private static Task<ProgramResult> Estimate(string input, string options) =>
        new BuiltProgram { Input = input }.RunAsync(["estimate", "-", .. options.Split(' ')]);
}
