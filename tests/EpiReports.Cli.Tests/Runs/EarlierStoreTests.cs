using System.Globalization;
using System.Text.Json;
using EpiReports.Documents;
using EpiReports.Testing.Database;

namespace EpiReports.Cli.Tests.Runs;

/// <summary>Opens the store of each release, as dumped by <c>Stores/make-store</c>.</summary>
public class EarlierStoreTests
{
    private const int KeyColumns = 7;

    private static readonly string Stores = Checkout.File("tests/EpiReports.Cli.Tests/Runs/Stores");

    public static TheoryData<string> Releases =>
        [.. Directory.GetFiles(Stores, "*.sql").Select(path => Path.GetFileNameWithoutExtension(path))];

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task Its_runs_are_listed_exported_regenerated_to_the_same_numbers_and_built_on(string release)
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        await site.Database.ExecuteAsync(await File.ReadAllTextAsync(Path.Combine(Stores, $"{release}.sql")));

        JsonElement runs = await site.JsonAsync("runs");

        Assert.Equal(3, runs.GetArrayLength());
        foreach (string id in runs.EnumerateArray().Select(run => $"{run.GetProperty("id")}"))
        {
            await site.Program.RunAsync("export", id, "--out", $"then-{id}");
            await site.JsonAsync("regenerate", id, "--out", $"now-{id}");
            AssertSameNumbers(site.Folder.PathOf($"then-{id}/results.csv"), site.Folder.PathOf($"now-{id}/results.csv"));
        }

        Assert.Contains("12 cases", PdfText.Of(site.Folder.PathOf("now-2/registry.pdf")), StringComparison.Ordinal);
        Assert.All(
            await site.Database.QueryAsync<string>("SELECT digest FROM epireports.runs"),
            digest => Assert.NotEmpty(ReportDigest.FromJson(digest).Headline));

        site.Define("registry");
        await site.JsonAsync("run", "registry");
        Assert.True((await site.JsonAsync("diff", "2", "5")).GetProperty("changed").GetBoolean());
    }

    /// <summary>A later release may add rows, and another machine's logarithm may differ in the last digit.</summary>
    private static void AssertSameNumbers(string then, string now)
    {
        Dictionary<string, double[]> regenerated = Rows(now);
        Assert.All(Rows(then), row => Assert.Equal(row.Value, regenerated[row.Key], Close));
    }

    private static bool Close(double first, double second) =>
        first.Equals(second) || Math.Abs(first - second) <= 1e-9 * Math.Abs(first);

    private static Dictionary<string, double[]> Rows(string path) => File.ReadLines(path)
        .Skip(1)
        .Select(line => line.Split(','))
        .ToDictionary(cells => string.Join(',', cells[..KeyColumns]), cells => cells[KeyColumns..^1].Select(Number).ToArray());

    private static double Number(string cell) => cell.Length == 0 ? double.NaN : double.Parse(cell, CultureInfo.InvariantCulture);
}
