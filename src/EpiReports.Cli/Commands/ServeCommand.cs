using System.CommandLine;
using EpiReports.Cli.Options;
using EpiReports.Postgres.Connections;
using EpiReports.Service.Configuration;
using EpiReports.Service.Hosting;
using EpiReports.Service.Web;

namespace EpiReports.Cli.Commands;

internal sealed class ServeCommand : Command
{
    private readonly Option<string> urls = UrlsOption();

    public ServeCommand()
        : base("serve", "Be a worker: run schedules, deliver reports, and serve the web page and the API.")
    {
        Add(urls);
        this.AddSettings();
        SetAction(ServeAsync);
    }

    public static Option<string> UrlsOption() => new("--urls")
    {
        HelpName = "url",
        Description = "Where to listen. Beyond loopback, sign-in must be configured.",
        DefaultValueFactory = _ => WebSettings.DefaultUrls,
    };

    private async Task ServeAsync(ParseResult parsed, CancellationToken cancellation)
    {
        Settings settings = parsed.GetSettings();
        var web = WebSettings.FromEnvironment(parsed.GetRequiredValue(urls));
        await using Databases databases = settings.OpenDatabases();
        await Worker.RunAsync(settings, databases, web, TimeProvider.System, cancellation);
    }
}
