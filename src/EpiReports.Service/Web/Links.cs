using EpiReports.Postgres.Store;

namespace EpiReports.Service.Web;

/// <summary>The site's addresses, below the path at which a proxy may show it.</summary>
internal sealed class Links(WebSettings settings)
{
    public string Home { get; } = $"{settings.PublicUrl?.AbsolutePath.TrimEnd('/')}/";

    public string SignOut => $"{Home}sign-out";

    public string ApiDescription => $"{Home}openapi/v1.json";

    public string Asset(string name) => $"{Home}assets/{name}";

    public string Report(string name) => $"{Home}reports/{Uri.EscapeDataString(name)}";

    public string Run(long id) => $"{Home}runs/{id}";

    public string File(Run run, string name) => $"{Run(run.Id)}/files/{Uri.EscapeDataString(name)}";

    public string Pdf(Run run) => File(run, run.Files[0]);

    public string ApiRun(Run run) => $"{Home}api/runs/{run.Id}";
}
