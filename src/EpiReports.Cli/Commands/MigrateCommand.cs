using System.CommandLine;

namespace EpiReports.Cli.Commands;

internal sealed class MigrateCommand : Command
{
    public MigrateCommand()
        : base("migrate", "Create or upgrade the store.")
    {
        SetAction(int (_) => throw new NotSupportedException("This command is not built yet."));
    }
}
