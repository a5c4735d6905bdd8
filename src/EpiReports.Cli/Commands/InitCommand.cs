using System.CommandLine;

namespace EpiReports.Cli.Commands;

internal sealed class InitCommand : Command
{
    public InitCommand()
        : base("init", "Write commented starter definitions.")
    {
        SetAction(int (_) => throw new NotSupportedException("This command is not built yet."));
    }
}
