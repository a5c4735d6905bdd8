using EpiReports.Documents;
using EpiReports.Postgres.Store;
using EpiReports.Service.Definitions;
using EpiReports.Service.Web.Access;
using EpiReports.Surveillance;

namespace EpiReports.Service.Web.Reports;

/// <summary>
/// The reports and runs that one visitor may see. Pages and the API read through nothing else.
/// A run asks for the roles of its own day as well as today's, so opening a report up does not open its past.
/// </summary>
internal sealed class ReportLibrary(Visitor visitor, Catalogue catalogue, RunHistory history, RunStore runs, TimeProvider clock)
{
    /// <summary>A reason can name a server, a query or a stratum that has a case, so readers do not get it.</summary>
    private const string ReasonWithheld = "An operator can see the reason.";

    public async Task<IReadOnlyList<ReportState>> ListAsync(CancellationToken cancellation)
    {
        var files = catalogue.Read().ToDictionary(file => file.Name, DefinitionFile? (file) => file);
        foreach (string stored in await history.ReportsAsync(cancellation))
        {
            files.TryAdd(stored, null);
        }

        List<ReportState> reports = await DescribeAsync(files, cancellation);
        return [.. reports.OrderBy(report => report.Title, NaturalOrder.Instance)];
    }

    public async Task<ReportState> GetReportAsync(string name, CancellationToken cancellation) =>
        await FindReportAsync(name, cancellation) ?? throw RefusalException.NotFound("report");

    public async Task<(ReportState Report, Run Run)> GetRunAsync(long id, CancellationToken cancellation) =>
        Shown(await runs.FindAsync(id, cancellation)) is { } run && await FindReportAsync(run.Report, cancellation) is { } report
            ? (report, run)
            : throw RefusalException.NotFound("run");

    public async Task<IReadOnlyList<Run>> ListRunsAsync(ReportState report, HistoryPage page, CancellationToken cancellation)
    {
        string[]? roles = visitor.NeedsNoRole ? null : [.. visitor.Roles];
        return [.. (await history.ListAsync(report.Name, roles, page, cancellation)).Select(Shown).OfType<Run>()];
    }

    private async Task<ReportState?> FindReportAsync(string name, CancellationToken cancellation) =>
        (await DescribeAsync(new() { [name] = catalogue.Find(name) }, cancellation)).SingleOrDefault();

    private async Task<List<ReportState>> DescribeAsync(Dictionary<string, DefinitionFile?> files, CancellationToken cancellation)
    {
        string[] names = [.. files.Keys];
        string[] undefined = [.. names.Where(name => files[name]?.Definition is null)];
        var latest = (await history.LatestAsync(names, cancellation)).ToDictionary(found => found.Run.Report);
        var lastTried = (await history.LastTriedAsync(names, cancellation)).ToDictionary(run => run.Report);
        var lastDefined = (await history.LastDefinedAsync(undefined, cancellation)).ToDictionary(run => run.Report);

        List<ReportState> reports = [];
        foreach (var (name, file) in files)
        {
            Run? defined = lastDefined.GetValueOrDefault(name);
            bool exists = file is not null || defined is not null || lastTried.ContainsKey(name);
            if (exists && MaySee(file, defined))
            {
                var report = new ReportState(name, file?.Definition?.Title ?? defined?.Title ?? name, file);
                reports.Add(WithRuns(report, latest.GetValueOrDefault(name), lastTried.GetValueOrDefault(name)));
            }
        }

        return reports;
    }

    private ReportState WithRuns(ReportState report, DigestedRun? latest, Run? lastTried)
    {
        Run? shown = Shown(latest?.Run);
        return report with
        {
            Latest = shown,
            Digest = shown is null ? null : ReportDigest.FromJson(latest!.Digest),
            LastTried = Shown(lastTried),
            NextTime = report.File?.NextTime(clock.GetUtcNow()),
            Fault = Reason(report.File?.Fault),
        };
    }

    private bool MaySee(DefinitionFile? file, Run? lastDefined) => (file, lastDefined) switch
    {
        ({ Definition: { } definition }, _) => visitor.MaySee(definition.Roles),

        // A slip in the definition must not lift its restriction.
        (not null, not null) => visitor.MaySee(lastDefined.Roles),

        // Runs of no definition in the folder may be somebody's draft, with nothing withheld.
        _ => visitor.MayRun && visitor.MaySee(lastDefined?.Roles ?? []),
    };

    private Run? Shown(Run? run) => run is not null && visitor.MaySee(run.Roles) ? run with { Error = Reason(run.Error) } : null;

    private string? Reason(string? reason) => reason is null || visitor.MayRun ? reason : ReasonWithheld;
}
