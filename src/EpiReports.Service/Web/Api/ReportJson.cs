using System.ComponentModel;
using EpiReports.Service.Pipeline;
using EpiReports.Service.Web.Reports;

namespace EpiReports.Service.Web.Api;

internal sealed record ReportJson(
    string Name,
    string Title,
    [property: Description("The next scheduled time; null for a report that runs on demand only.")]
    DateTimeOffset? NextRunAt,
    [property: Description("What is wrong with the definition.")]
    string? Error,
    [property: Description("The newest run that succeeded and is not back-dated.")]
    RunJson? Latest,
    [property: Description("The newest run that is not back-dated, whatever came of it.")]
    RunJson? LastRun)
{
    public static ReportJson Of(ReportState report) => new(
        report.Name,
        report.Title,
        report.NextTime,
        report.Fault,
        report.Latest is null ? null : RunJson.Of(report.Latest),
        report.LastTried is null ? null : RunJson.Of(report.LastTried));
}
