using EpiReports.Postgres.Store;
using EpiReports.Service.Pipeline;
using EpiReports.Service.Web.Access;

namespace EpiReports.Service.Web.Reports;

/// <summary>What a visitor does that is logged under their name, whether by page or by API.</summary>
internal sealed class ReportActions(
    Visitor visitor,
    ReportLibrary library,
    RunStore runs,
    RunQueue queue,
    Regenerator regenerator,
    AuditLog audit,
    TimeProvider clock)
{
    public async Task<Run> RunAsync(string name, DateOnly? asOf, bool allowFewerCases, CancellationToken cancellation)
    {
        ReportState report = await library.GetReportAsync(name, cancellation);
        if (!report.CanRun)
        {
            throw RefusalException.Conflict(report.Fault ?? "The templates folder has no definition of this report.");
        }

        RunRequest request = report.File!.Request(clock.GetUtcNow(), asOf, visitor.Name);

        // A second click cancels the first request, which must still be logged if it queued the run.
        Run run = await queue.EnqueueAsync(request with { AllowFewerCases = allowFewerCases }, CancellationToken.None);
        audit.Requested(visitor.Name, run.Id, run.Report);
        return run;
    }

    public async Task<Regeneration> RegenerateAsync(long id, CancellationToken cancellation)
    {
        (_, Run run) = await library.GetRunAsync(id, cancellation);
        if (run.Status != RunStatus.Succeeded)
        {
            throw RefusalException.Conflict("Only a run that succeeded can be regenerated.");
        }

        Regeneration regeneration = await regenerator.RegenerateAsync(run, visitor.Name, folder: null, cancellation);
        audit.Regenerated(visitor.Name, run.Id, run.Report);
        return regeneration;
    }

    public async Task<StoredFile> DownloadAsync(long id, string name, CancellationToken cancellation)
    {
        (_, Run run) = await library.GetRunAsync(id, cancellation);
        byte[] content = await runs.ReadFileAsync(id, name, cancellation) ?? throw RefusalException.NotFound("file");
        audit.Downloaded(visitor.Name, name, run.Id, run.Report);
        return new StoredFile(name, content);
    }
}
