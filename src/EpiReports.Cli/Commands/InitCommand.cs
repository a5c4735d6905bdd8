using System.CommandLine;
using EpiReports.Cli.Runs;
using EpiReports.Service.Definitions;

namespace EpiReports.Cli.Commands;

internal sealed class InitCommand : Command
{
    private readonly Argument<string> folder = new("folder") { Description = "Where to write them. No file is overwritten." };

    public InitCommand()
        : base("init", "Write commented starter definitions, one for each kind of report.")
    {
        Add(folder);
        SetAction(Write);
    }

    private void Write(ParseResult parsed)
    {
        RunOutput.Lines(BundledDefinitions.WriteStarters(parsed.GetRequiredValue(folder)));
        RunOutput.Note("Keep the one that fits, point its queries at your tables, and try it with 'epireports check FILE'.");
    }
}
