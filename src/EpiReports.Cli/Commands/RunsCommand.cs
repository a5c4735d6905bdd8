using System.CommandLine;

namespace EpiReports.Cli.Commands;

internal sealed class RunsCommand : Command
{
    public RunsCommand()
        : base("runs", "List runs, newest first.")
    {
        SetAction(int (_) => throw new NotSupportedException("This command is not built yet."));
    }
}
