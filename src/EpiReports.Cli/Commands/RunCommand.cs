using System.CommandLine;
using EpiReports.Cli.Options;
using EpiReports.Cli.Runs;
using EpiReports.Postgres.Connections;
using EpiReports.Postgres.Store;
using EpiReports.Service.Configuration;
using EpiReports.Service.Definitions;
using EpiReports.Service.Delivering;
using EpiReports.Service.Pipeline;
using EpiReports.Surveillance;

namespace EpiReports.Cli.Commands;

internal sealed class RunCommand : Command
{
    private readonly Argument<string> report = new("report")
    {
        Description = "A name in the templates folder, or a definition's path.",
    };
    private readonly Option<DateOnly?> asOf =
        RunOptions.AsOf("Back-date the run: queries get this as @as_of, and it is never the latest, a baseline, or delivered.");

    private readonly Option<string> folder = RunOptions.Out("Also write the files here, replacing any of the same name.");
    private readonly Option<string> format = RunOptions.Format();
    private readonly Option<bool> allowFewer = new("--allow-fewer-cases")
    {
        Description = "Go on even if the source returns over 20% fewer cases than in the last run.",
    };

    public RunCommand()
        : base("run", "Run one report now, store it, and deliver it as its definition says.")
    {
        Add(report);
        Add(asOf);
        Add(folder);
        Add(allowFewer);
        Add(format);
        this.AddSettings();
        SetAction(RunAsync);
    }

    private async Task RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        Settings settings = parsed.GetSettings();
        DefinitionFile file = Read(new Catalogue(settings.Templates), parsed.GetRequiredValue(report));
        RunRequest request = file.Request(DateTimeOffset.UtcNow, parsed.GetValue(asOf), Environment.UserName) with
        {
            AllowFewerCases = parsed.GetValue(allowFewer),
        };
        bool json = parsed.GetValue(format) == "json";

        using StagedFiles? output = parsed.GetValue(folder) is { } path ? new StagedFiles(path) : null;
        await using Databases databases = settings.OpenDatabases();
        var manual = new ManualRuns(databases, settings);
        Run run;
        using (var progress = new ProgressBar())
        {
            run = await manual.RunAsync(
                file, request, output, progress.Listener with { Failed = json ? PrintJson : null }, cancellation);
        }

        if (json)
        {
            PrintJson(run);
        }
        else
        {
            Print(run, output);
        }

        foreach (RunDelivery missed in await manual.DeliverAsync(run, cancellation))
        {
            string next = missed.Status == DeliveryStatus.Pending ? " A worker ('epireports serve') will try again." : "";
            RunOutput.Note($"Run {run.Id} is stored, but not delivered to {missed.Destination.Target}: {missed.Error}{next}");
        }
    }

    private static DefinitionFile Read(Catalogue catalogue, string report)
    {
        DefinitionFile file = catalogue.Resolve(report);
        int hideBelow = file.Require().HideBelow;
        if (catalogue.NamesakeOf(file) is not { } namesake)
        {
            return file;
        }

        // This run would be the one that the other definition's readers download.
        if (hideBelow < namesake.Definition?.HideBelow)
        {
            throw new BadInputException(
                report,
                $"It shows smaller counts than {file.Name} in {catalogue.Folder}, whose readers would get this run. "
                + "Give the file another name.");
        }

        RunOutput.Note($"Note: {catalogue.Folder} has another definition of {file.Name}. They share one history of runs.");
        return file;
    }

    private static void PrintJson(Run run) => JsonOutput.Print(RunJson.Of(run));

    private static void Print(Run run, StagedFiles? output)
    {
        RunOutput.Lines([$"Run {run.Id} of {run.Report} succeeded, with {run.Files.Count} files."]);
        if (output is null)
        {
            RunOutput.Note($"To get them: epireports export {run.Id} --out FOLDER");
        }
        else
        {
            RunOutput.Lines(run.Files.Select(output.PathOf));
        }
    }
}
