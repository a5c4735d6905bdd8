using System.CommandLine;

namespace EpiReports.Cli.Commands;

internal sealed class TokenCommand : Command
{
    public TokenCommand()
        : base("token", "Create, list and revoke API tokens.")
    {
        SetAction(int (_) => throw new NotSupportedException("This command is not built yet."));
    }
}
