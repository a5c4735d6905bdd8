using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using EpiReports.Testing.Database;
using Npgsql;
using UglyToad.PdfPig;

namespace EpiReports.Cli.Tests.Examples;

/// <summary>Whole runs on published data, against what R's packages and the papers give.</summary>
public sealed partial class RealDataTests
{
    private static readonly string[] Numbers = ["estimate", "lower", "upper", "statistic", "df", "p"];

    [Fact]
    public async Task Danish_testis_cancer_matches_R()
    {
        Run run = await RunAsync("testis");
        ILookup<string, JsonElement> comparisons = Expected("data", "testis-denmark-periods").ToLookup(Id);
        double Ours(string group, string id) => Parse(run.Results[$",{group},,,,{id}"][0]);

        AssertMatches(run, Expected("data", "testis-denmark").Where(row => Id(row) != "srr/wald"));
        AssertMatches(run, comparisons["association/mantel-haenszel"]);
        Assert.Equal(5, comparisons["mh-rate-ratio/greenland-robins"].Count());
        foreach (JsonElement row in comparisons["mh-rate-ratio/greenland-robins"])
        {
            Assert.Equal(row.GetProperty("estimate").GetDouble(), Ours(GroupOf(row), "mh-rate-ratio,fieller"), 9);
        }

        // R's fractions are of the cases of all periods, and a registry's are of the two that it compares.
        foreach (JsonElement row in comparisons["etiologic-fraction/fieller"].Where(row => GroupOf(row) != ""))
        {
            double share = (Ours(GroupOf(row), "cases,") + Ours("1943-1951", "cases,")) / Ours("", "cases,");
            Assert.Equal(row.GetProperty("estimate").GetDouble(), share * Ours(GroupOf(row), "etiologic-fraction,fieller"), 9);
        }

        Assert.Matches(@"3\.12\s*2\.88 to 3\.38", run.Text);
    }

    [Fact]
    public async Task British_doctors_match_R()
    {
        Run run = await RunAsync("doctors");

        AssertMatches(run, Expected("data", "british-doctors"));
        Assert.Contains("1.425", run.Text);
    }

    [Fact]
    public async Task Miettinen_s_bladder_cancer_table_matches_the_reference() =>
        AssertMatches(await RunAsync("bladder"), Expected("reference", "miettinen-table1-bladder"));

    [Fact]
    public async Task The_nickel_refiners_have_their_published_SMR()
    {
        Run run = await RunAsync("nickel");

        double[] smr = [.. run.Results[",,,,,external-smr,exact"].Take(3).Select(Parse)];
        Assert.Equal([4.98, 4.18, 5.88], smr.Select(number => Math.Round(number, 2)));
        Assert.Equal("137", run.Results[",,,,,cases,"][0]);
        Assert.Contains("27.54", run.Text);
    }

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    private static string Id(JsonElement row) => $"{row.GetProperty("measure")}/{row.GetProperty("method")}";

    private static string GroupOf(JsonElement row) => row.GetProperty("exposure").ToString();

    private static string KeyOf(JsonElement row) => $",{GroupOf(row)},,,{row.GetProperty("stratum")},{Id(row).Replace('/', ',')}";

    private static List<JsonElement> Expected(string folder, string name)
    {
        JsonElement cases = JsonElement.Parse(File.ReadAllText(Checkout.Shared($"{folder}/expected.json")));
        JsonElement found = cases.EnumerateArray().Single(candidate => candidate.GetProperty("name").GetString() == name);
        return [.. found.GetProperty("rows").EnumerateArray()];
    }

    private static void AssertMatches(Run run, IEnumerable<JsonElement> expected)
    {
        Assert.NotEmpty(expected);
        foreach (JsonElement row in expected)
        {
            foreach (var (column, ours) in Numbers.Zip(run.Results[KeyOf(row)]))
            {
                if (row.TryGetProperty(column, out JsonElement theirs))
                {
                    AssertClose($"{KeyOf(row)} {column}", theirs, ours);
                }
            }
        }
    }

    private static void AssertClose(string what, JsonElement theirs, string ours)
    {
        bool agrees = theirs.ValueKind == JsonValueKind.Number
            ? Math.Abs(Parse(ours) - theirs.GetDouble()) <= (1e-6 * Math.Abs(theirs.GetDouble())) + 1e-12
            : ours == theirs.ToString();
        Assert.True(agrees, $"{what}: {ours} is not {theirs}");
    }

    private static async Task<Run> RunAsync(string report)
    {
        string definition = Checkout.Shared($"examples/{report}.yaml");
        using var folder = new ScratchFolder();
        await using TestDatabase database = await TestDatabase.CreateAsync();
        await LoadAsync(database, Checkout.Shared("examples/load.sql"));

        ProgramResult result = await database.Program.RunAsync("run", definition, "--out", folder.Path);

        Assert.True(result.ExitStatus == 0, result.Errors);
        using var pdf = PdfDocument.Open(folder.PathOf($"{report}.pdf"));
        IEnumerable<string[]> rows = File.ReadLines(folder.PathOf("results.csv")).Select(line => line.Split(','));
        return new Run(
            rows.ToDictionary(fields => string.Join(',', fields[..7]), fields => fields[7..]),
            string.Join(' ', pdf.GetPages().Select(page => page.Text)));
    }

    /// <summary>Does what psql would, so that the tests need no client installed.</summary>
    private static async Task LoadAsync(TestDatabase database, string script)
    {
        await database.ExecuteAsync(string.Join('\n', File.ReadLines(script).Where(line => !line.StartsWith('\\'))));
        await using NpgsqlConnection connection = await database.DataSource.OpenConnectionAsync();
        foreach (Match copy in Copy().Matches(await File.ReadAllTextAsync(script)))
        {
            await using TextWriter table = await connection.BeginTextImportAsync($"copy {copy.Groups[1]} from stdin csv header");
            string file = Path.Combine(Path.GetDirectoryName(script)!, copy.Groups[2].Value);
            await table.WriteAsync(await File.ReadAllTextAsync(file));
        }
    }

    [GeneratedRegex(@"\\copy (\S+) FROM '(.+)'")]
    private static partial Regex Copy();

    private sealed record Run(Dictionary<string, string[]> Results, string Text);
}
