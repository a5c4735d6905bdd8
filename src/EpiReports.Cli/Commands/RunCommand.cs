using System.CommandLine;

namespace EpiReports.Cli.Commands;

internal sealed class RunCommand : Command
{
    public RunCommand()
        : base("run", "Run one report now.")
    {
        SetAction(int (_) => throw new NotSupportedException("This command is not built yet."));
    }
}
