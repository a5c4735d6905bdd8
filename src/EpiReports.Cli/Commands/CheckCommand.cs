using System.CommandLine;
using EpiReports.Cli.Options;
using EpiReports.Cli.Runs;
using EpiReports.Postgres.Connections;
using EpiReports.Service.Configuration;
using EpiReports.Service.Definitions;
using EpiReports.Service.Pipeline;
using EpiReports.Surveillance;

namespace EpiReports.Cli.Commands;

internal sealed class CheckCommand : Command
{
    private const int TimesShown = 3;

    private readonly Argument<string?> report = new("report")
    {
        Description = "A name in the templates folder, or a definition's path. [default: all in the folder]",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<DateOnly?> asOf = RunOptions.AsOf("The date that queries get as @as_of. [default: today]");

    public CheckCommand()
        : base("check", "Try definitions on the source, and print where the cases go and the next scheduled times. "
            + "It stores nothing and withholds no count.")
    {
        Add(report);
        Add(asOf);
        this.AddSettings();
        SetAction(CheckAsync);
    }

    private async Task CheckAsync(ParseResult parsed, CancellationToken cancellation)
    {
        Settings settings = parsed.GetSettings();
        var catalogue = new Catalogue(settings.Templates);
        await using Databases databases = settings.OpenDatabases();
        async Task CheckOneAsync(DefinitionFile file)
        {
            DateTimeOffset now = DateTimeOffset.UtcNow;
            DateOnly date = parsed.GetValue(asOf) ?? file.Today(now);
            DryRun found = await DryRun.OfAsync(file, date, databases, settings, cancellation);
            RunOutput.Check(file.Name, found, [.. file.TimesAfter(now).Take(TimesShown)]);
        }

        if (parsed.GetValue(report) is { } name)
        {
            await CheckOneAsync(catalogue.Resolve(name));
        }
        else
        {
            await CheckAllAsync(catalogue, CheckOneAsync);
        }
    }

    /// <summary>One broken definition does not hide the state of the others.</summary>
    private static async Task CheckAllAsync(Catalogue catalogue, Func<DefinitionFile, Task> check)
    {
        IReadOnlyList<DefinitionFile> files = catalogue.Read();
        if (files.Count == 0)
        {
            throw new BadInputException(
                catalogue.Folder, "There is no definition here. Set --templates, or start with 'epireports init'.");
        }

        List<string> broken = [];
        foreach (DefinitionFile file in files)
        {
            try
            {
                await check(file);
            }
            catch (BadInputException fault)
            {
                RunOutput.Note(fault.Message);
                broken.Add(file.Name);
            }
        }

        if (broken.Count > 0)
        {
            throw new BadInputException(
                catalogue.Folder, $"{broken.Count} of {files.Count} definitions failed: {string.Join(", ", broken)}.");
        }
    }
}
