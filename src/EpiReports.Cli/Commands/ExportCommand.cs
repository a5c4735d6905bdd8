using System.CommandLine;

namespace EpiReports.Cli.Commands;

internal sealed class ExportCommand : Command
{
    public ExportCommand()
        : base("export", "Write a run's stored files.")
    {
        SetAction(int (_) => throw new NotSupportedException("This command is not built yet."));
    }
}
