using System.CommandLine;

namespace EpiReports.Cli.Commands;

internal sealed class ImportCommand : Command
{
    public ImportCommand()
        : base("import", "Load a CSV, TSV, text or xlsx file into a table.")
    {
        SetAction(int (_) => throw new NotSupportedException("This command is not built yet."));
    }
}
