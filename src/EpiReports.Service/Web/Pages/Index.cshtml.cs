using EpiReports.Service.Web.Access;
using EpiReports.Service.Web.Reports;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace EpiReports.Service.Web.Pages;

internal sealed class IndexPage(ReportLibrary library, Visitor visitor) : PageModel
{
    /// <summary>One report with many marked results must not bury the others.</summary>
    public const int MostForReview = 5;

    /// <summary>Those in trouble first, then those with results for review.</summary>
    public IReadOnlyList<ReportState> Defined { get; private set; } = [];

    public IReadOnlyList<ReportState> Undefined { get; private set; } = [];

    public string Summary => (Defined.Count, Defined.Count(report => report.IsInTrouble)) switch
    {
        (0, _) when visitor.MayRun => "The templates folder has no definitions yet. “epireports init” writes some.",
        (0, _) => "No report is open to you yet.",
        (_, 0) => "The latest findings of each report. Choose a title for its history and its other files.",
        (_, 1) => "One report could not run.",
        (_, int troubled) => $"{troubled} reports could not run.",
    };

    public async Task OnGetAsync(CancellationToken cancellation)
    {
        IReadOnlyList<ReportState> reports = await library.ListAsync(cancellation);
        Undefined = [.. reports.Where(report => report.File is null)];
        Defined =
        [
            .. reports.Where(report => report.File is not null)
                .OrderByDescending(report => report.IsInTrouble)
                .ThenByDescending(report => report.Digest?.ForReview > 0),
        ];
    }
}
