using System.CommandLine;

namespace EpiReports.Cli.Commands;

internal sealed class ServeCommand : Command
{
    public ServeCommand()
        : base("serve", "Run the worker: schedules, web page and API.")
    {
        SetAction(int (_) => throw new NotSupportedException("This command is not built yet."));
    }
}
