using System.CommandLine;
using EpiReports.Cli.Options;
using EpiReports.Cli.Runs;
using EpiReports.Postgres.Connections;
using EpiReports.Postgres.Store;
using EpiReports.Service.Configuration;
using EpiReports.Service.Pipeline;

namespace EpiReports.Cli.Commands;

internal sealed class RegenerateCommand : Command
{
    private readonly Argument<string> id = new("run") { Description = "The run's id, as 'epireports runs' lists it." };
    private readonly Option<string> folder = RunOptions.Out("Where to write the new files. Without it they are only compared.");
    private readonly Option<string> format = RunOptions.Format();

    public RegenerateCommand()
        : base("regenerate", "Render a past run again from what it stored, without the source, and say whether the bytes match.")
    {
        Add(id);
        Add(folder);
        Add(format);
        this.AddSettings();
        SetAction(RegenerateAsync);
    }

    private async Task RegenerateAsync(ParseResult parsed, CancellationToken cancellation)
    {
        Settings settings = parsed.GetSettings();
        await using Databases databases = settings.OpenDatabases();
        var past = new PastRuns(await databases.PrepareStoreAsync(cancellation));
        Run run = await past.RequireAsync(parsed.GetRequiredValue(id), cancellation);
        Regeneration result = await new Regenerator(databases.Store, settings)
            .RegenerateAsync(run, Environment.UserName, parsed.GetValue(folder), cancellation);
        if (parsed.GetValue(format) == "json")
        {
            JsonOutput.Print(result);
        }
        else
        {
            RunOutput.Lines(
                [result.Verdict, .. result.Files.Where(file => !file.Identical).Select(file => $"  differs: {file.Name}")]);
        }
    }
}
