using System.Diagnostics;
using EpiReports.Testing.Database;
using Npgsql;

namespace EpiReports.Cli.Tests.Runs;

public class FirstReportTests
{
    [Fact]
    public async Task The_guide_followed_word_for_word_ends_in_a_scheduled_PDF()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The guide's commands are for a Unix shell.");
        await using TestDatabase registry = await TestDatabase.CreateAsync(string.Concat(Blocks("sql")));
        using var folder = new ScratchFolder();
        var server = new NpgsqlConnectionStringBuilder(registry.ConnectionString);
        string ourServer = $"{Uri.EscapeDataString(server.Host!)}:{server.Port}/{server.Database}";
        List<string> commands = Blocks("sh");
        string source = await ShellAsync(
            folder, commands[0].Replace("localhost/registry", ourServer) + "echo $EPIREPORTS_SOURCE");
        var program = new BuiltProgram
        {
            WorkingDirectory = folder.Path,
            Environment = new Dictionary<string, string>
            {
                ["EPIREPORTS_SOURCE"] = source.Trim(),
                ["EPIREPORTS_HOME"] = folder.PathOf("home"),
            },
        };
        string definition = folder.Write("templates/incidence.yaml", Blocks("yaml")[0]);

        ProgramResult check = await program.RunAsync(Arguments(commands[1]));
        ProgramResult run = await program.RunAsync(Arguments(commands[2]));

        Assert.Equal(Blocks("text")[0], check.Output + check.Errors);
        Assert.True(File.Exists(folder.PathOf("first/incidence.pdf")), run.Errors);

        // The test has no minute to spare, and port 8080 may be taken.
        await File.AppendAllTextAsync(definition, Blocks("yaml")[1].Replace("* * * * *", "0/2 * * * * ?"));
        await using WorkerProcess worker = await WorkerProcess.WatchAsync(
            program.Start([.. Arguments(commands[3]), "--urls", "http://127.0.0.1:0"]));
        await Eventually.TrueAsync(() => File.Exists(folder.PathOf("published/incidence/latest/incidence.pdf")));
        Assert.Equal(0, await worker.StopAsync());
    }

    private static List<string> Blocks(string language) => Manual.Blocks("first-report.md", language);

    private static string[] Arguments(string command) => command.Trim().Split(' ')[1..];

    private static async Task<string> ShellAsync(ScratchFolder folder, string script)
    {
        using Process shell = Process.Start(new ProcessStartInfo("/bin/sh", ["-ec", script])
        {
            WorkingDirectory = folder.Path,
            RedirectStandardOutput = true,
        })!;
        return await shell.StandardOutput.ReadToEndAsync();
    }
}
