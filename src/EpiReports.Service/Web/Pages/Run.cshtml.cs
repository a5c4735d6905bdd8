using EpiReports.Documents;
using EpiReports.Postgres.Store;
using EpiReports.Service.Web.Access;
using EpiReports.Service.Web.Reports;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace EpiReports.Service.Web.Pages;

internal sealed class RunPage(
    ReportLibrary library,
    ReportActions actions,
    RunStore runs,
    RegenerationLog regenerations,
    Outbox outbox,
    Visitor visitor,
    Links links) : PageModel
{
    private const int RegenerationsShown = 3;

    private IReadOnlyList<RunDelivery> deliveries = [];

    public ReportState Report { get; private set; } = null!;

    public Run Run { get; private set; } = null!;

    public ReportDigest? Digest { get; private set; }

    public IReadOnlyList<LoggedRegeneration> Regenerations { get; private set; } = [];

    public async Task OnGetAsync([FromRoute] long id, CancellationToken cancellation)
    {
        (Report, Run) = await library.GetRunAsync(id, cancellation);
        if (Run.Status != RunStatus.Succeeded)
        {
            return;
        }

        Digest = await runs.ReadDigestAsync(id, cancellation) is { } json ? ReportDigest.FromJson(json) : null;
        Regenerations = [.. (await regenerations.ListAsync(id, cancellation)).Take(RegenerationsShown)];

        // Addresses and folders are the operators' business.
        deliveries = visitor.MayRun ? await outbox.ListAsync(id, cancellation) : [];
    }

    public async Task<IActionResult> OnPostAsync([FromRoute] long id, CancellationToken cancellation)
    {
        await actions.RegenerateAsync(id, cancellation);
        return Redirect($"{links.Run(id)}#regeneration");
    }

    public IEnumerable<(string Name, string? Value)> Facts()
    {
        WallClock clock = Report.Clock;
        (string Name, string? Value)[] facts =
        [
            ("Started by", Run.Starter()),
            ("Scheduled for", Run.ScheduledFor is { } scheduled ? clock.Time(scheduled) : null),
            ("Started", Run.StartedAt is { } started ? clock.Time(started) : null),
            ("Took", Run.FinishedAt - Run.StartedAt is { } taken ? $"{taken.TotalSeconds:N1} seconds" : null),
            ("Attempts", Run.Attempts > 1 ? $"{Run.Attempts}" : null),
            .. deliveries.Where(delivery => delivery.Destination.Kind != DeliveryKind.Alert).Select(Describe),
            ("Program version", Run.ProgramVersion),
            ("Fingerprint", Run.Fingerprint),
        ];
        return facts.Where(fact => fact.Value is not null);
    }

    private static (string Name, string? Value) Describe(RunDelivery delivery) => delivery.Status switch
    {
        DeliveryStatus.Delivered => ("Delivered to", delivery.Destination.Target),
        DeliveryStatus.Pending => ("Still to deliver", $"{delivery.Destination.Target} {delivery.Error}"),
        _ => ("Not delivered", $"{delivery.Destination.Target} {delivery.Error}"),
    };
}
