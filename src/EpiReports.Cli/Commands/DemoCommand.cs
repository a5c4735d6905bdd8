using System.CommandLine;

namespace EpiReports.Cli.Commands;

internal sealed class DemoCommand : Command
{
    public DemoCommand()
        : base("demo", "Load the demonstration data and run every bundled report.")
    {
        SetAction(int (_) => throw new NotSupportedException("This command is not built yet."));
    }
}
