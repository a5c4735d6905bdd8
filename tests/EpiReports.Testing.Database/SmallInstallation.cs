using System.Text.Json;

namespace EpiReports.Testing.Database;

/// <summary>A database with a small invented registry, a folder of definitions, and the built program set to use both.</summary>
public sealed class SmallInstallation : IAsyncDisposable
{
    /// <summary>Two areas with 2,000 person-years each. North has 60 cases and South 20: 3,000 and 1,000 per 100,000.</summary>
    public const string Tables = """
        CREATE TABLE cases (area text, age text, year int, cases int);
        CREATE TABLE population (area text, age text, year int, person_years float8);
        INSERT INTO cases VALUES
            ('North', '0-49', 2020, 20), ('North', '50+', 2020, 40), ('South', '0-49', 2020, 10), ('South', '50+', 2020, 10);
        INSERT INTO population SELECT area, age, year, 1000 FROM cases;
        """;

    public const string Definition = """
        title: Cancer in two areas
        design: registry
        queries:
          cases: select * from cases
          population: select * from population

        """;

    private SmallInstallation(TestDatabase database)
    {
        Database = database;
        Variables = new() { ["EPIREPORTS_DATABASE"] = database.ConnectionString };
        Define("cancer");
    }

    public TestDatabase Database { get; }

    public ScratchFolder Folder { get; } = new();

    public string Templates => Folder.PathOf("templates");

    /// <summary>The environment of programs started from now on.</summary>
    public Dictionary<string, string> Variables { get; }

    public BuiltProgram Program => new() { WorkingDirectory = Folder.Path, Environment = Variables };

    /// <param name="server">A superuser's connection string; null for the tests' shared server.</param>
    public static async Task<SmallInstallation> CreateAsync(string? server = null) =>
        new(await TestDatabase.CreateAsync(Tables, server));

    /// <summary>Writes the usual definition with more keys.</summary>
    public void Define(string report, string keys = "") => Write(report, Definition + keys);

    /// <summary>Gives the usual report another query of cases.</summary>
    public void DefineCases(string sql) =>
        Write("cancer", Definition.Replace("select * from cases", sql, StringComparison.Ordinal));

    public void Write(string report, string text) =>
        File.Move(Folder.Write("templates/.new", text), Path.Combine(Templates, $"{report}.yaml"), overwrite: true);

    /// <summary>Runs a command that must succeed, with <c>--format json</c>.</summary>
    public async Task<JsonElement> JsonAsync(params string[] arguments)
    {
        ProgramResult result = await Program.RunAsync([.. arguments, "--format", "json"]);
        Assert.True(result.ExitStatus == 0, result.Errors);
        return JsonElement.Parse(result.Output);
    }

    public async ValueTask DisposeAsync()
    {
        await Database.DisposeAsync();
        Folder.Dispose();
    }
}
