using System.Globalization;
using System.Text.Json.Nodes;

namespace EpiReports.Cli.Tests.Estimating;

/// <summary>Runs the built program on the papers' worked examples and on invented edge cases.</summary>
public class ReferenceCaseTests
{
    private static readonly string[] Keys = ["measure", "method", "exposure", "stratum"];
    private static readonly string[] Numbers = ["estimate", "lower", "upper", "statistic", "df", "p"];

    private static readonly string Validation = File.ReadAllText(Checkout.File("docs/validation.md"));

    private static readonly Dictionary<string, JsonNode> Cases = JsonNode
        .Parse(File.ReadAllText(Checkout.File("tests/reference/expected.json")))!.AsArray()
        .ToDictionary(example => (string)example!["name"]!, example => example!);

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Every_row_agrees_with_the_reference_and_with_the_manual(string name)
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

            if (expected["printed"] is JsonObject inPaper)
            {
                Assert.Contains(SideBySide(inPaper, actual), Validation, StringComparison.Ordinal);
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

    private static double? NumberOf(JsonNode? node) =>
        node is null ? null : double.Parse($"{node}", CultureInfo.InvariantCulture);

    /// <summary>The manual's cells for a row: the paper's figures, and ours to one more decimal.</summary>
    private static string SideBySide(JsonObject inPaper, JsonNode actual)
    {
        string Ours(string number)
        {
            int decimals = $"{inPaper[number]}".Split('.') is [_, string fraction] ? fraction.Length : 0;
            double value = NumberOf(actual[number])!.Value * (NumberOf(inPaper["per"]) ?? 1);
            return value.ToString($"F{decimals + 1}", provider: null);
        }

        string[] given = Array.FindAll(Numbers, inPaper.ContainsKey);
        return $"| {string.Join(", ", given.Select(number => inPaper[number]))} | {string.Join(", ", given.Select(Ours))} |";
    }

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
