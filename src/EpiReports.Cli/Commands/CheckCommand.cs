using System.CommandLine;

namespace EpiReports.Cli.Commands;

internal sealed class CheckCommand : Command
{
    public CheckCommand()
        : base("check", "Validate definitions and try their queries, storing nothing.")
    {
        SetAction(int (_) => throw new NotSupportedException("This command is not built yet."));
    }
}
