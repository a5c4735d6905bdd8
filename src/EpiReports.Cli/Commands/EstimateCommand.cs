using System.CommandLine;

namespace EpiReports.Cli.Commands;

internal sealed class EstimateCommand : Command
{
    public EstimateCommand()
        : base("estimate", "Compute estimates and intervals from a table of counts.")
    {
        SetAction(int (_) => throw new NotSupportedException("This command is not built yet."));
    }
}
