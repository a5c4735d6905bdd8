using System.Text;
using EpiReports.Documents;
using EpiReports.Postgres.Store;

namespace EpiReports.Service.Delivering;

/// <summary>
/// What mails say. They are plain text, made only from a run's digest and its recorded errors, which are protected.
/// </summary>
internal static class Letters
{
    public static (string Subject, string Body) Report(Run run, ReportDigest digest)
    {
        var body = new StringBuilder().AppendLine(run.Title).AppendLine(digest.Coverage).AppendLine().AppendLine(digest.Headline);
        AppendList(body, "Warnings", digest.Warnings);
        AppendList(body, digest.ForReview > 0 ? "For review" : "Findings", digest.Findings);
        AppendList(body, "Since the last run", digest.Changes);
        return ($"{run.Title}, {run.AsOf:yyyy-MM-dd}", $"{body}\nThe report is attached. It is run {run.Id} of {run.Report}.\n");
    }

    /// <summary>Tells the operator that a run failed, or else that its deliveries did.</summary>
    public static (string Subject, string Body) Alert(Run run, IEnumerable<RunDelivery> deliveries)
    {
        if (run.Status == RunStatus.Failed)
        {
            string tries = run.Attempts == 1 ? "" : $" after {run.Attempts} tries";
            return (
                $"EpiReports: {run.Report} failed",
                $"Run {run.Id} of {run.Report}, for {run.AsOf:yyyy-MM-dd}, failed{tries} and published nothing.\n\n"
                + $"{run.Error}\n\nIt will not be tried again. Once the cause is cured: epireports run {run.Report}\n");
        }

        var body = new StringBuilder($"Run {run.Id} of {run.Report} is stored, but could not be delivered.\n");
        AppendList(
            body, "Deliveries", [.. deliveries.Where(delivery => delivery.Destination.Kind != DeliveryKind.Alert).Select(State)]);
        return ($"EpiReports: {run.Report} is not delivered", body.ToString());
    }

    private static string State(RunDelivery delivery) => delivery.Status switch
    {
        DeliveryStatus.Delivered => $"{delivery.Destination.Target}: delivered by now",
        DeliveryStatus.Pending => $"{delivery.Destination.Target}: still being tried. {delivery.Error}",
        _ => $"{delivery.Destination.Target}: given up. {delivery.Error}",
    };

    private static void AppendList(StringBuilder body, string heading, IReadOnlyList<string> items)
    {
        if (items.Count > 0)
        {
            body.AppendLine().AppendLine(heading).AppendJoin('\n', items.Select(item => $"- {item}")).AppendLine();
        }
    }
}
