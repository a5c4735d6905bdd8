using System.CommandLine;

namespace EpiReports.Cli.Commands;

internal sealed class TabulateCommand : Command
{
    public TabulateCommand()
        : base("tabulate", "Turn people's dates into person-years, cases and expected cases.")
    {
        SetAction(int (_) => throw new NotSupportedException("This command is not built yet."));
    }
}
