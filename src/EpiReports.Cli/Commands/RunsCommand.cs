using System.CommandLine;
using EpiReports.Cli.Options;
using EpiReports.Cli.Runs;
using EpiReports.Postgres.Connections;
using EpiReports.Postgres.Store;
using EpiReports.Service.Pipeline;
using EpiReports.Surveillance;

namespace EpiReports.Cli.Commands;

internal sealed class RunsCommand : Command
{
    private readonly Argument<string?> report = new("report")
    {
        Description = "Only this report's runs.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<int?> limit = new("--limit")
    {
        HelpName = "number",
        Description = "Only the newest so many. [default: all]",
    };
    private readonly Option<string> format = RunOptions.Format();

    public RunsCommand()
        : base("runs", "List runs, newest first.")
    {
        Add(report);
        Add(limit);
        Add(format);
        this.AddSettings();
        SetAction(ListAsync);
    }

    private async Task ListAsync(ParseResult parsed, CancellationToken cancellation)
    {
        if (parsed.GetValue(limit) < 1)
        {
            throw new BadInputException(limit.Name, "It must be 1 or more.");
        }

        await using Databases databases = parsed.GetSettings().OpenDatabases();
        var past = new PastRuns(await databases.PrepareStoreAsync(cancellation));
        IReadOnlyList<Run> runs = await past.ListAsync(parsed.GetValue(report), parsed.GetValue(limit), cancellation);
        if (parsed.GetValue(format) == "json")
        {
            JsonOutput.Print(runs.Select(RunJson.Of).ToList());
        }
        else if (runs.Count == 0)
        {
            RunOutput.Note("There are no such runs yet. Make one with 'epireports run'.");
        }
        else
        {
            RunOutput.List(runs);
        }
    }
}
