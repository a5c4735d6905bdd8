using EpiReports.Postgres.Store;
using EpiReports.Service.Web.Reports;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace EpiReports.Service.Web.Pages;

internal sealed class ReportPage(ReportLibrary library, ReportActions actions, Links links) : PageModel
{
    private const int RunsPerPage = 20;

    public ReportState Report { get; private set; } = null!;

    public IReadOnlyList<Run> Runs { get; private set; } = [];

    public string? Until { get; private set; }

    public bool IsFirstPage { get; private set; }

    public bool HasOlder { get; private set; }

    public async Task OnGetAsync([FromRoute] string name, long? before, string? until, CancellationToken cancellation)
    {
        var page = new HistoryPage(before, TypedDate.Read(until), RunsPerPage + 1);
        Report = await library.GetReportAsync(name, cancellation);
        IReadOnlyList<Run> runs = await library.ListRunsAsync(Report, page, cancellation);
        Runs = [.. runs.Take(RunsPerPage)];
        HasOlder = runs.Count > RunsPerPage;
        IsFirstPage = page is { Before: null, Until: null };
        Until = until;
    }

    public async Task<IActionResult> OnPostAsync(
        [FromRoute] string name, string? asOf, bool allowFewerCases, CancellationToken cancellation)
    {
        Run run = await actions.RunAsync(name, TypedDate.Read(asOf), allowFewerCases, cancellation);

        // The fragment asks site.js to open the PDF when it is there.
        return Redirect($"{links.Run(run.Id)}#open");
    }
}
