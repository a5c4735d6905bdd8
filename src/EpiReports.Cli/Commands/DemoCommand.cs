using System.CommandLine;
using EpiReports.Cli.Options;
using EpiReports.Cli.Runs;
using EpiReports.Postgres.Connections;
using EpiReports.Service.Configuration;
using EpiReports.Service.Definitions;
using EpiReports.Service.Hosting;
using EpiReports.Service.Pipeline;
using EpiReports.Service.Web;

namespace EpiReports.Cli.Commands;

internal sealed class DemoCommand : Command
{
    private readonly Option<string> folder = RunOptions.Out("Where to write the reports. [default: ./out]");
    private readonly Option<bool> serve = new("--serve") { Description = "Then serve the web page on the demonstration." };
    private readonly Option<string> urls = ServeCommand.UrlsOption();

    public DemoCommand()
        : base(
            "demo",
            "Load the demonstration's data into the store's database, run every bundled report, and print the PDFs' paths.")
    {
        Add(folder);
        Add(serve);
        Add(urls);
        this.AddSettings();
        SetAction(ShowAsync);
    }

    private async Task ShowAsync(ParseResult parsed, CancellationToken cancellation)
    {
        Settings settings = Demonstration.SettingsFrom(parsed.GetSettings());
        WebSettings? web = parsed.GetValue(serve) ? WebSettings.FromEnvironment(parsed.GetRequiredValue(urls)) : null;
        await using Databases databases = settings.OpenDatabases();
        var demonstration = new Demonstration(databases, settings);
        RunOutput.Note("Loading the demonstration's data");
        foreach (DefinitionFile file in await demonstration.LoadAsync(cancellation))
        {
            string pdf;
            using (var progress = new ProgressBar())
            {
                pdf = await demonstration.RunAsync(file, parsed.GetValue(folder) ?? "out", progress.Listener, cancellation);
            }

            RunOutput.Lines([pdf]);
        }

        RunOutput.Note($"Each report's other files are in the folder beside its PDF. Its definition is in {settings.Templates}.");
        if (web is not null)
        {
            RunOutput.Note($"Open {parsed.GetRequiredValue(urls)} in a browser. Ctrl+C stops the server.");
            await Worker.RunAsync(settings, databases, web, TimeProvider.System, cancellation);
        }
    }
}
