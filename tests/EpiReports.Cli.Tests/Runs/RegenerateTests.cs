using System.Text.Json;
using EpiReports.Testing.Database;

namespace EpiReports.Cli.Tests.Runs;

public class RegenerateTests
{
    /// <summary>A PNG of one pixel.</summary>
    private const string Logo =
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

    [Fact]
    public async Task The_bytes_are_equal_in_another_zone_and_locale_with_the_source_logo_and_earlier_run_gone()
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        await File.WriteAllBytesAsync(Path.Combine(site.Templates, "logo.png"), Convert.FromBase64String(Logo));
        site.Define("cancer", "logo: logo.png\nsplit: true");
        await site.JsonAsync("run", "cancer");
        await site.Database.ExecuteAsync("UPDATE cases SET cases = cases + 6");
        await site.JsonAsync("run", "cancer", "--out", "first");
        await site.Database.ExecuteAsync("DROP TABLE cases, population; DELETE FROM epireports.runs WHERE id = 1");
        Directory.Delete(site.Templates, recursive: true);
        site.Variables["TZ"] = "Pacific/Kiritimati";
        site.Variables["LC_ALL"] = "tr_TR.UTF-8";
        site.Variables["DOTNET_PROCESSOR_COUNT"] = "1";

        JsonElement result = await site.JsonAsync("regenerate", "2", "--out", "again");

        Assert.Equal("All 5 files match the stored ones, byte for byte.", result.GetProperty("verdict").GetString());
        Assert.All(
            Directory.GetFiles(site.Folder.PathOf("first")),
            path =>
                Assert.Equal(File.ReadAllBytes(path), File.ReadAllBytes(site.Folder.PathOf($"again/{Path.GetFileName(path)}"))));
    }

    [Fact]
    public async Task It_tells_other_rendering_from_other_numbers_and_leaves_the_original()
    {
        const string StoredPdf = "SELECT content FROM epireports.files WHERE name = 'cancer.pdf'";
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        await site.JsonAsync("run", "cancer");
        byte[] original = await site.Database.ScalarAsync<byte[]>(StoredPdf);

        await site.Database.ExecuteAsync(
            "UPDATE epireports.runs SET definition = definition || 'paper: letter', font = '/gone.ttf'");
        ProgramResult rendering = await site.Program.RunAsync("regenerate", "1");
        await site.Database.ExecuteAsync("UPDATE epireports.runs SET definition = definition || E'\\nconfidence: 0.9'");
        ProgramResult numbers = await site.Program.RunAsync("regenerate", "1");

        Assert.StartsWith("The numbers are the same. Only the rendering differs", rendering.Output, StringComparison.Ordinal);
        Assert.Contains("Its font was /gone.ttf", rendering.Output, StringComparison.Ordinal);
        Assert.StartsWith("The numbers differ", numbers.Output, StringComparison.Ordinal);
        Assert.Equal(original, await site.Database.ScalarAsync<byte[]>(StoredPdf));
    }

    [Fact]
    public async Task Diff_gives_a_large_change_and_withholds_a_small_one()
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        await site.JsonAsync("run", "cancer");
        await site.Database.ExecuteAsync("UPDATE cases SET cases = cases + 6 WHERE area = 'South'");
        await site.JsonAsync("run", "cancer");
        await site.Database.ExecuteAsync("UPDATE cases SET cases = cases + 1 WHERE area = 'North'");
        await site.JsonAsync("run", "cancer");

        ProgramResult large = await site.Program.RunAsync("diff", "1", "2");
        JsonElement small = await site.JsonAsync("diff", "2", "3");

        Assert.Matches("South.*12", large.Output);
        Assert.True(small.GetProperty("changed").GetBoolean());
        Assert.Equal(JsonValueKind.Null, small.GetProperty("changes").GetProperty("cases").GetProperty("added").ValueKind);
    }

    [Theory]
    [InlineData("export", "7", "--out", "out")]
    [InlineData("regenerate", "latest")]
    [InlineData("diff", "7", "8")]
    public async Task An_unknown_run_exits_with_2(params string[] command)
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();

        ProgramResult result = await site.Program.RunAsync(command);

        Assert.Equal(2, result.ExitStatus);
        Assert.Contains($"run {command[1]}: There is no such run", result.Errors, StringComparison.Ordinal);
    }
}
