using EpiReports.Postgres.Connections;
using EpiReports.Postgres.Extraction;
using EpiReports.Service.Configuration;
using EpiReports.Service.Definitions;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Service.Pipeline;

/// <summary>What a run would find. It is for the definition's author, so no count is withheld.</summary>
/// <param name="Accounting">Where the cases and person-years go.</param>
/// <param name="Remarks">Warnings and notes on the data and the settings.</param>
public sealed record DryRun(Accounting Accounting, IReadOnlyList<string> Remarks)
{
    /// <summary>Runs the queries and the analysis, and stores nothing.</summary>
    public static async Task<DryRun> OfAsync(
        DefinitionFile file, DateOnly asOf, Databases databases, Settings settings, CancellationToken cancellation)
    {
        ReportDefinition definition = file.Require() with { HideBelow = 0 };
        file.ReadLogo();
        Snapshot snapshot = await SourceExtraction.ReadAsync(databases.Source, definition, asOf, settings.Limits, cancellation);
        PublishedReport published = Publication.Publish(definition, snapshot);
        List<string> remarks = [.. published.Warnings, .. published.Notes];
        if (definition.Delivery.Email is not null && settings.Mail is null)
        {
            remarks.Add($"The report is to be mailed, but {MailSettings.HostVariable} is not set here.");
        }

        return new DryRun(published.Accounting, remarks);
    }
}
