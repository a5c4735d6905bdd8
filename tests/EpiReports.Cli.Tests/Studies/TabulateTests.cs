using System.Text.Json.Nodes;

namespace EpiReports.Cli.Tests.Studies;

public class TabulateTests
{
    private static readonly BuiltProgram WithPeople = new()
    {
        Input = """
            birth,entry,exit,event,job
            1950,1963,1967,1,"smith, black"
            1940,1970,1970,1,clerk
            1940,1970,1971.5,0,clerk
            """,
    };

    private static readonly string[] Arguments = ["tabulate", "-", "--age-breaks", "15", "--period-breaks", "1960,1971"];

    [Fact]
    public async Task The_table_goes_to_standard_output_and_what_is_left_out_to_standard_error()
    {
        ProgramResult result = await WithPeople.RunAsync([.. Arguments, "--by", "job", "--format", "csv"]);

        Assert.Equal(
            "job,age,period,person_years,cases\nclerk,15,1960,1,0\nclerk,15,1971,0.5,0\n\"smith, black\",15,1960,2,1\n",
            result.Output.ReplaceLineEndings("\n"));
        Assert.Contains("before the first break: 2 person-years and 0 cases", result.Errors);
        Assert.Contains("exit equals entry: 1 person and 1 case", result.Errors);
    }

    [Fact]
    public async Task The_table_for_people_ends_in_a_total()
    {
        ProgramResult result = await WithPeople.RunAsync(Arguments);

        Assert.Matches(@"\ntotal +3\.50 +1\s*$", result.Output);
    }

    [Theory]
    [InlineData("--since-entry-breaks", "5,0", "rising order")]
    [InlineData("--since-entry-breaks", "0,5,...", "'...' is not a number")]
    [InlineData("--by", "age", "two columns called 'age'")]
    [InlineData("--by", "plant", "no column 'plant'")]
    public async Task A_bad_option_is_explained(string option, string value, string message)
    {
        ProgramResult result = await WithPeople.RunAsync([.. Arguments, option, value]);

        Assert.Equal((2, ""), (result.ExitStatus, result.Output));
        Assert.Contains(message, result.Errors);
    }

    [Theory]
    [InlineData("nickel-lung-by-exposure")]
    [InlineData("nickel-lung-since-entry")]
    [InlineData("nickel-lung-wide-bands")]
    public async Task The_nickel_refiners_are_tabulated_as_R_does(string name)
    {
        JsonNode known = JsonNode.Parse(File.ReadAllText(Checkout.Shared("data/expected.json")))!.AsArray()
            .Single(example => (string?)example!["name"] == name)!;
        IEnumerable<string> options = known["args"]!.AsArray().Select(word => (string)word! is "csv" ? "json" : (string)word!);

        ProgramResult result = await new BuiltProgram { WorkingDirectory = Checkout.Shared("data") }
            .RunAsync(["tabulate", (string)known["file"]!, .. options]);

        JsonArray cells = JsonNode.Parse(result.Output)!.AsArray();
        Assert.Equal(known["rows"]!.AsArray().Count, cells.Count);
        Assert.All(known["rows"]!.AsArray(), want =>
            Assert.Contains(cells, got => want!.AsObject().All(field => Agree(got![field.Key]!, field.Value!))));
    }

    private static bool Agree(JsonNode got, JsonNode want) =>
        want.AsValue().TryGetValue(out double number) ? Math.Abs((double)got - number) < 1e-8 : (string?)got == (string?)want;
}
