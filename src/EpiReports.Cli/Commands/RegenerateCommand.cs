using System.CommandLine;

namespace EpiReports.Cli.Commands;

internal sealed class RegenerateCommand : Command
{
    public RegenerateCommand()
        : base("regenerate", "Render a past run again from its stored inputs.")
    {
        SetAction(int (_) => throw new NotSupportedException("This command is not built yet."));
    }
}
