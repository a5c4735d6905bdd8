using System.Text.Json;
using EpiReports.Testing.Database;

namespace EpiReports.Cli.Tests.Runs;

public class RunTests
{
    [Fact]
    public async Task A_run_is_written_listed_exported_and_delivered()
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        site.Define("cancer", "deliver: { folder: ../published }");
        site.Folder.Write("out/cancer.pdf", "an older one");
        site.Folder.Write("out/notes.txt", "not ours");

        JsonElement run = await site.JsonAsync("run", "templates/cancer.yaml", "--out", "out");
        JsonElement listed = await site.JsonAsync("runs", "cancer");
        ProgramResult export = await site.Program.RunAsync("export", "1", "--out", "new/folder");

        string[] files = ["cancer.pdf", "results.csv", "results.xlsx"];
        Assert.Equal("1 cancer succeeded manual", Fields(run, "id", "report", "status", "trigger"));
        Assert.Equal(files, run.GetProperty("files").EnumerateArray().Select(name => name.GetString()));
        Assert.True(JsonElement.DeepEquals(run, Assert.Single(listed.EnumerateArray())));
        Assert.Equal(files.Length + 1, Directory.GetFileSystemEntries(site.Folder.PathOf("out")).Length);
        Assert.Equal(0, export.ExitStatus);
        byte[] Bytes(string path) => File.ReadAllBytes(site.Folder.PathOf(path));
        Assert.All(files, name => Assert.Equal(Bytes($"out/{name}"), Bytes($"new/folder/{name}")));
        Assert.All(files, name => Assert.Equal(Bytes($"out/{name}"), Bytes($"published/cancer/latest/{name}")));
    }

    [Fact]
    public async Task A_draft_that_shows_small_counts_cannot_become_a_protected_report_s_latest_run()
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        site.Define("cancer");
        site.Folder.Write("draft/cancer.yaml", SmallInstallation.Definition + "hide_below: 0");

        ProgramResult result = await site.Program.RunAsync("run", "draft/cancer.yaml");

        Assert.Equal(2, result.ExitStatus);
        Assert.Contains("Give the file another name", result.Errors);
    }

    [Theory]
    [InlineData("selct * from cases", "syntax error")]
    [InlineData("select area, year, cases from cases", "age")]
    [InlineData("select area, age, year, -cases as cases from cases", "negative")]
    [InlineData("select area, age, 1999 as year, cases from cases", "person-years")]
    [InlineData("select *, wipe() from cases where wipe()", "read-only")]
    public async Task A_bad_query_exits_with_2_is_recorded_as_failed_and_publishes_nothing(string sql, string words)
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        await site.Database.ExecuteAsync("CREATE FUNCTION wipe() RETURNS bool LANGUAGE sql AS 'DELETE FROM cases; SELECT true'");
        site.DefineCases(sql);

        ProgramResult result = await site.Program.RunAsync("run", "cancer", "--out", "out", "--format", "json");

        Assert.Equal(2, result.ExitStatus);
        Assert.StartsWith("epireports: cancer.yaml:", result.Errors, StringComparison.Ordinal);
        Assert.Contains(words, result.Errors, StringComparison.Ordinal);
        Assert.Equal("failed []", Fields(JsonElement.Parse(result.Output), "status", "files"));
        Assert.False(Directory.Exists(site.Folder.PathOf("out")));
        Assert.Equal(4, await site.Database.ScalarAsync<int>("SELECT count(*) FROM cases"));
    }

    [Theory]
    [InlineData("EPIREPORTS_QUERY_SECONDS", "select cases.* from cases, pg_sleep(60) as nap", 1)]
    [InlineData("EPIREPORTS_MAX_ROWS", "select * from cases", 2)]
    public async Task A_query_past_a_limit_is_refused_with_the_limits_name(string limit, string sql, int status)
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        site.DefineCases(sql);
        site.Variables[limit] = "1";

        ProgramResult result = await site.Program.RunAsync("run", "cancer");

        Assert.Equal(status, result.ExitStatus);
        Assert.Contains(limit, result.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--database")]
    [InlineData("--source")]
    public async Task A_database_that_is_down_exits_with_1_and_no_password(string option)
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();

        ProgramResult result = await site.Program.RunAsync(
            "run", "cancer", option, "postgres://ann:hunter2@%2Fno-server/registry");

        Assert.Equal(1, result.ExitStatus);
        Assert.StartsWith("epireports: Cannot connect to PostgreSQL at /no-server", result.Errors, StringComparison.Ordinal);
        Assert.DoesNotContain("hunter2", result.Errors + result.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Over_a_fifth_fewer_cases_fails_the_run_unless_it_is_allowed()
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        Task LeaveAsync(int cases) => site.Database.ExecuteAsync($"UPDATE cases SET cases = {cases} / 4");
        await site.JsonAsync("run", "cancer");

        await LeaveAsync(64);
        await site.JsonAsync("run", "cancer");
        await LeaveAsync(48);
        ProgramResult refused = await site.Program.RunAsync("run", "cancer");
        await site.JsonAsync("run", "cancer", "--allow-fewer-cases");
        await LeaveAsync(24);
        site.Define("cancer", "# Another text has no baseline.");
        await site.JsonAsync("run", "cancer");

        Assert.Equal(2, refused.ExitStatus);
        Assert.Contains("over 20% fewer cases than in run 2", refused.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_back_dated_run_is_exempt_and_is_neither_delivered_nor_a_baseline()
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        site.Write("cancer", """
            title: Cancer in two areas
            design: registry
            deliver: { folder: ../published }
            queries:
              cases: select * from cases where area = 'South' or @as_of > '2021-06-30'
              population: select * from population
            """);

        await site.JsonAsync("run", "cancer");
        JsonElement past = await site.JsonAsync("run", "cancer", "--as-of", "2021-01-31");
        await site.JsonAsync("run", "cancer");

        Assert.Equal("2021-01-31 True", Fields(past, "as_of", "back_dated"));
        Assert.Equal([1, 3], await site.Database.QueryAsync<int>("SELECT run_id FROM epireports.deliveries ORDER BY 1"));
        Assert.Equal(
            "1", await site.Database.ScalarAsync<string>("SELECT changes ->> 'earlier_run' FROM epireports.runs WHERE id = 3"));
    }

    private static string Fields(JsonElement run, params string[] names) =>
        string.Join(' ', names.Select(name => run.GetProperty(name)));
}
