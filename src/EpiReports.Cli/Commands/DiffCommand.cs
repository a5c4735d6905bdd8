using System.CommandLine;

namespace EpiReports.Cli.Commands;

internal sealed class DiffCommand : Command
{
    public DiffCommand()
        : base("diff", "Show what changed between two runs.")
    {
        SetAction(int (_) => throw new NotSupportedException("This command is not built yet."));
    }
}
