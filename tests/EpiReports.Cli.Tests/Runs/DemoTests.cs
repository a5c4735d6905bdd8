using System.Diagnostics;

namespace EpiReports.Cli.Tests.Runs;

public class DemoTests
{
    [Fact]
    public async Task With_no_settings_the_demonstration_makes_every_report_and_even_a_killed_command_leaves_no_server()
    {
        using var folder = new ScratchFolder();
        string home = folder.PathOf("Zoë's home");
        string serverLock = Path.Combine(home, "postgres", "data", "postmaster.pid");
        var program = new BuiltProgram { WorkingDirectory = folder.Path };

        ProgramResult demo = await program.RunAsync("demo", "--home", home);

        Assert.True(demo.ExitStatus == 0, demo.Errors);
        Assert.Equal(
            Directory.GetFiles(Checkout.File("templates"), "*.yaml").Select(Path.GetFileNameWithoutExtension).Order(),
            demo.Output.Trim()
                .ReplaceLineEndings("\n")
                .Split('\n')
                .Where(File.Exists)
                .Select(Path.GetFileNameWithoutExtension)
                .Order());
        Assert.Matches(@"3\.138.{1,20}2\.014.{1,4}4\.889", PdfText.Of(folder.PathOf("out/montana.pdf")));
        AssertPlantedExcessesAreFound(folder.PathOf("out/cancer-registry/results.csv"));
        Assert.False(File.Exists(serverLock));

        if (File.Exists("/usr/bin/flock"))
        {
            using Process worker = program.Start("serve", "--home", home, "--urls", "http://127.0.0.1:0");
            await worker.StandardError.ReadLineAsync();
            Assert.True(File.Exists(serverLock));
            worker.Kill();
            await Eventually.TrueAsync(() => !File.Exists(serverLock));
        }
    }

    private static void AssertPlantedExcessesAreFound(string results)
    {
        List<string[]> rows = [.. File.ReadLines(results).Select(line => line.Split(','))];
        List<string[]> marked = [.. rows.Where(row => row[^1].Split(';').Contains("review"))];
        Assert.Contains(marked, row => row is ["Lung", "Eastfield", ..]);
        Assert.Contains(marked, row => row is ["Mesothelioma", "Harbourside", ..]);
        Assert.Equal(["Eastfield", "Harbourside"], marked.Select(row => row[1]).Distinct().Order());
        Assert.Contains(rows, row => row[^1] == "hidden");
    }
}
