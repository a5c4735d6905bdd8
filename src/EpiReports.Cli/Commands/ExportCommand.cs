using System.CommandLine;
using EpiReports.Cli.Options;
using EpiReports.Cli.Runs;
using EpiReports.Postgres.Connections;
using EpiReports.Postgres.Store;
using EpiReports.Service.Pipeline;

namespace EpiReports.Cli.Commands;

internal sealed class ExportCommand : Command
{
    private readonly Argument<string> id = new("run") { Description = "The run's id, as 'epireports runs' lists it." };
    private readonly Option<string> folder = RunOptions.Out(
        "Where to write them, replacing files of the same name.", required: true);

    public ExportCommand()
        : base("export", "Write a run's stored files to a folder.")
    {
        Add(id);
        Add(folder);
        this.AddSettings();
        SetAction(ExportAsync);
    }

    private async Task ExportAsync(ParseResult parsed, CancellationToken cancellation)
    {
        await using Databases databases = parsed.GetSettings().OpenDatabases();
        var past = new PastRuns(await databases.PrepareStoreAsync(cancellation));
        Run run = await past.RequireAsync(parsed.GetRequiredValue(id), cancellation);
        RunOutput.Lines(await past.ExportAsync(run, parsed.GetRequiredValue(folder), cancellation));
    }
}
