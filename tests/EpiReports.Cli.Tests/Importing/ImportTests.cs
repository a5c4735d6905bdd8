using System.Text.Json;
using EpiReports.Testing.Database;
using UglyToad.PdfPig;

namespace EpiReports.Cli.Tests.Importing;

public sealed class ImportTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_dry_run_describes_standard_input_without_a_database()
    {
        var program = new BuiltProgram { Input = "Area;Cases\n01;1.234,5\n02;Suppressed\nTotal;1.300\n" };

        ProgramResult result = await program.RunAsync("import", "-", "--dry-run", "--format", "json", "--home", folder.Path);

        JsonElement summary = JsonElement.Parse(result.Output);
        JsonElement expected = JsonElement.Parse("""
            [{ "name": "area", "type": "text", "nulls": 0 },
             { "name": "cases", "type": "double precision", "nulls": 1, "sum": 1234.5, "withheld": 1 }]
            """);
        Assert.Equal(2, summary.GetProperty("rows").GetInt32());
        Assert.True(JsonElement.DeepEquals(expected, summary.GetProperty("columns")), result.Output);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Path));
    }

    [Fact]
    public async Task A_bad_file_exits_with_2_and_leaves_the_table_alone()
    {
        await using var database = await TestDatabase.CreateAsync();
        string good = folder.Write("good.csv", "area,cases\na,1\n");
        string bad = folder.Write("bad.csv", "area,cases\na,2\nb,two\nc,2\n");

        await database.Program.RunAsync("import", good, "--into", "t");
        ProgramResult result = await database.Program.RunAsync("import", bad, "--into", "t", "--replace");

        Assert.Equal(2, result.ExitStatus);
        Assert.Contains("bad.csv:3: column 'cases': 'two' is not a number.", result.Errors);
        Assert.Equal(1, await database.ScalarAsync<long>("SELECT cases FROM data.t"));
    }

    [Fact]
    public async Task The_walk_through_ends_in_a_PDF_with_trends()
    {
        const string Header = "row.names,58-62,63-67,68-72,73-77\n";
        folder.Write("colon-men-Norway.txt", Header + "0-49,10,20,30,40\n50+,40,50,60,70\n");
        folder.Write("men-Norway.txt", Header + "0-49,9000,9000,9000,9000\n50+,5000,5000,5000,5000\n");

        await WalkThroughAsync();

        Assert.Equal((320, 50), (Cases(year: ""), Cases(year: "1960")));
    }

    [Fact]
    public async Task The_walk_through_prints_what_it_says_on_the_published_files()
    {
        File.Copy(Checkout.Shared("specimens/nordpred-colon-cases.txt"), folder.PathOf("colon-men-Norway.txt"));
        File.Copy(Checkout.Shared("specimens/nordpred-person-years.txt"), folder.PathOf("men-Norway.txt"));

        List<string> printed = await WalkThroughAsync();

        Assert.Equal(Manual.Blocks("importing.md", "text")[0], printed[0].ReplaceLineEndings("\n"));
        Assert.Equal((22_734, 1333, 4574), (Cases(year: ""), Cases(year: "1960"), Cases(year: "1995")));
    }

    private async Task<List<string>> WalkThroughAsync()
    {
        await using var database = await TestDatabase.CreateAsync();
        BuiltProgram program = database.Program with { WorkingDirectory = folder.Path };
        folder.Write("colon.yaml", Manual.Blocks("importing.md", "yaml")[0]);
        List<string> printed = [];
        foreach (string command in Manual.Blocks("importing.md", "sh").SelectMany(block => block.Trim().Split('\n')))
        {
            ProgramResult result = await program.RunAsync(command.Split(' ')[1..]);
            Assert.True(result.ExitStatus == 0, result.Errors);
            printed.Add(result.Output);
        }

        using var pdf = PdfDocument.Open(folder.PathOf("report/colon.pdf"));
        Assert.Contains(pdf.GetPages(), page => page.Text.Contains("Trend", StringComparison.Ordinal));
        return printed;
    }

    private int Cases(string year) => File.ReadLines(folder.PathOf("report/results.csv"))
        .Where(line => line.StartsWith($",,,{year},,cases,", StringComparison.Ordinal))
        .Select(line => int.Parse(line.Split(',')[7], provider: null))
        .Single();
}
