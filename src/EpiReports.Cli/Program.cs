using System.CommandLine;
using EpiReports.Cli.Commands;
using EpiReports.Files.Tables.Cells;
using EpiReports.Surveillance;

namespace EpiReports.Cli;

internal static class Program
{
    private const int WorkFailed = 1;
    private const int BadInput = 2;

    private static async Task<int> Main(string[] args)
    {
        var root = new RootCommand("Surveillance reports for disease registries and cohort studies.")
        {
            new DemoCommand(),
            new InitCommand(),
            new ImportCommand(),
            new CheckCommand(),
            new RunCommand(),
            new RegenerateCommand(),
            new RunsCommand(),
            new ExportCommand(),
            new DiffCommand(),
            new ServeCommand(),
            new TokenCommand(),
            new MigrateCommand(),
            new EstimateCommand(),
            new TabulateCommand(),
        };
        ParseResult parsed = root.Parse(args);
        if (parsed.Errors.Count > 0)
        {
            return Fail(BadInput, $"{parsed.Errors[0].Message} See --help.");
        }

        try
        {
            return await parsed.InvokeAsync(new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,

                // The default of two seconds would cut short the worker's graceful stop.
                ProcessTerminationTimeout = TimeSpan.FromSeconds(60),
            });
        }
        catch (OperationCanceledException)
        {
            return Fail(WorkFailed, "Stopped before the work was done.");
        }
        catch (BadInputException fault)
        {
            return Fail(BadInput, fault.Message);
        }
        catch (Exception fault)
        {
            return Fail(WorkFailed, fault.Message);
        }
    }

    private static int Fail(int status, string message)
    {
        // A message may quote a user's label, whose control characters must not steer the terminal.
        string printable = string.Join('\n', message.Split('\n').Select(CellText.Printable));
        Console.Error.WriteLine($"epireports: {printable}");
        return status;
    }
}
