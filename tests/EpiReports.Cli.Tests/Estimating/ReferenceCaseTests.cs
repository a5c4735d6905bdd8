using System.Globalization;
using System.Text.Json.Nodes;

namespace EpiReports.Cli.Tests.Estimating;

/// <summary>Runs the built program on the papers' worked examples and on invented edge cases.</summary>
public class ReferenceCaseTests
{
    private static readonly string[] Keys = ["measure", "method", "exposure", "stratum"];
    private static readonly string[] Numbers = ["estimate", "lower", "upper", "statistic", "df", "p"];

    private static readonly Dictionary<string, JsonNode> Cases = JsonNode
        .Parse(File.ReadAllText(Checkout.File("tests/reference/expected.json")))!.AsArray()
        .ToDictionary(example => (string)example!["name"]!, example => example!);

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Every_expected_row_is_printed_to_six_digits(string name)
    {
        JsonNode example = Cases[name];

        ProgramResult result = await new BuiltProgram().RunAsync([.. ArgumentsOf(example)]);

        Assert.Equal((0, ""), (result.ExitStatus, result.Errors));
        Dictionary<string, JsonNode?> printed = JsonNode.Parse(result.Output)!.AsArray().ToDictionary(KeyOf);
        Assert.All(example["rows"]!.AsArray(), expected =>
        {
            JsonNode actual = Assert.Contains(KeyOf(expected), printed)!;
            foreach (string number in Numbers.Where(expected!.AsObject().ContainsKey))
            {
                AssertClose(NumberOf(expected[number]), NumberOf(actual[number]));
            }
        });
    }

    private static IEnumerable<string> ArgumentsOf(JsonNode example) =>
    [
        "estimate", $"tests/reference/{example["file"]}", "--design", $"{example["design"]}", "--format", "json",
        .. example["options"]!.AsObject().SelectMany(option => (string[])[$"--{option.Key}", TextOf(option.Value!)]),
    ];

    private static string TextOf(JsonNode value) => value is JsonArray items ? string.Join(',', items) : value.ToString();

    private static string KeyOf(JsonNode? row) => string.Join('/', Keys.Select(key => row![key]));

    private static double? NumberOf(JsonNode? node) => node is null ? null : double.Parse($"{node}", CultureInfo.InvariantCulture);

    private static void AssertClose(double? expected, double? actual)
    {
        if (expected is double wanted && actual is double got && double.IsFinite(wanted))
        {
            Assert.Equal(wanted, got, (1e-6 * Math.Abs(wanted)) + 1e-12);
        }
        else
        {
            Assert.Equal(expected, actual);
        }
    }
}
