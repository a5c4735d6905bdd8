using System.CommandLine;
using EpiReports.Cli.Options;
using EpiReports.Cli.Runs;
using EpiReports.Postgres.Connections;
using EpiReports.Postgres.Store;
using EpiReports.Service.Pipeline;

namespace EpiReports.Cli.Commands;

internal sealed class DiffCommand : Command
{
    private readonly Argument<string> from = new("from")
    {
        Description = "The id of the run to start from, usually the earlier.",
    };
    private readonly Argument<string> to = new("to") { Description = "The id of another run of the same report." };
    private readonly Option<string> format = RunOptions.Format();

    public DiffCommand()
        : base("diff", "Say what changed between two runs. Small counts stay withheld.")
    {
        Add(from);
        Add(to);
        Add(format);
        this.AddSettings();
        SetAction(CompareAsync);
    }

    private async Task CompareAsync(ParseResult parsed, CancellationToken cancellation)
    {
        await using Databases databases = parsed.GetSettings().OpenDatabases();
        var past = new PastRuns(await databases.PrepareStoreAsync(cancellation));
        Run first = await past.RequireAsync(parsed.GetRequiredValue(from), cancellation);
        Run second = await past.RequireAsync(parsed.GetRequiredValue(to), cancellation);
        RunDifference difference = await past.CompareAsync(first, second, cancellation);
        if (parsed.GetValue(format) == "json")
        {
            JsonOutput.Print(difference);
        }
        else
        {
            RunOutput.Lines(difference.Sentences);
        }
    }
}
