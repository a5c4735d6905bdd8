using EpiReports.Testing.Database;

namespace EpiReports.Cli.Tests.Runs;

public class CheckTests
{
    [Fact]
    public async Task Check_goes_past_a_broken_definition_shows_small_counts_and_stores_nothing()
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        await site.Database.ExecuteAsync("INSERT INTO cases VALUES (NULL, '50+', 2020, 2)");
        site.Define("broken", """schedule: { cron: "30 25 * * *" }""");
        site.Define("cancer", """schedule: { cron: "30 2 * * *", time_zone: Asia/Kolkata }""");

        ProgramResult result = await site.Program.RunAsync("check");

        Assert.Equal(2, result.ExitStatus);
        Assert.StartsWith("broken.yaml:6: The cron expression", result.Errors, StringComparison.Ordinal);
        Assert.Matches(@"(?s)cancer: ok.* 82 +4,000.* 80 +4,000.* 2\b.*Next runs: [-\d]+ 02:30:00 \+05:30, ", result.Output);
        Assert.False(await site.Database.ScalarAsync<bool>("SELECT to_regnamespace('epireports') IS NOT NULL"));
    }

    [Fact]
    public async Task Init_writes_the_starters_and_never_overwrites_one()
    {
        using var folder = new ScratchFolder();
        var program = new BuiltProgram { WorkingDirectory = folder.Path };

        ProgramResult first = await program.RunAsync("init", "reports");
        string edited = folder.Write("reports/registry.yaml", "my work");
        ProgramResult second = await program.RunAsync("init", "reports");

        IEnumerable<string?> starters = Directory.GetFiles(Checkout.File("templates/starters")).Select(Path.GetFileName);
        Assert.Equal((0, 2), (first.ExitStatus, second.ExitStatus));
        Assert.Equal(
            starters.Append("definition.schema.json").Order(),
            Directory.GetFileSystemEntries(folder.PathOf("reports")).Select(Path.GetFileName).Order());
        Assert.Equal("my work", await File.ReadAllTextAsync(edited));
    }
}
