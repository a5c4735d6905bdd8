using EpiReports.Documents;
using EpiReports.Postgres.Connections;
using EpiReports.Postgres.Extraction;
using EpiReports.Postgres.Store;
using EpiReports.Service.Configuration;
using EpiReports.Service.Definitions;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Changes;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Snapshots;
using Npgsql;

namespace EpiReports.Service.Pipeline;

/// <summary>The one way from a definition to stored files, for the schedule, the web page and the command line alike.</summary>
internal sealed class RunPipeline(Databases databases, Settings settings)
{
    private const double LargestDrop = 0.2;

    private readonly RunStore runs = new(databases.Store);

    /// <summary>The first step, which needs no store and so can start before the run is recorded.</summary>
    public Task<Snapshot> ExtractAsync(DefinitionFile file, DateOnly asOf, CancellationToken cancellation)
    {
        // Asked for here, so that a private server is never still starting when a failed command lets go of it.
        NpgsqlDataSource source = databases.Source;
        return Task.Run(
            () => SourceExtraction.ReadAsync(source, file.Require(), asOf, settings.Limits, cancellation), cancellation);
    }

    /// <summary>Publishes the run, or throws and leaves it to the caller to record why not.</summary>
    public async Task<Run> RunAsync(
        ClaimedRun claim, DefinitionFile file, Task<Snapshot> extraction, RunListener listener, CancellationToken cancellation)
    {
        Run run = claim.Run;
        ReportDefinition definition = file.Require();
        byte[]? logo = file.ReadLogo();

        // The database sums for a while, which is time enough to analyse the last run and load the fonts.
        listener.Progress?.Invoke(RunProgress.Reading);
        Task<Rendering> preparation = Task.Run(() => new Rendering(settings.Font), cancellation);
        Task<ComparedRun?> baseline = ReadBaselineAsync(run, cancellation);
        Snapshot snapshot = await extraction;
        await RefuseFewerCasesAsync(run, file, snapshot, cancellation);

        listener.Progress?.Invoke(RunProgress.Analysing);
        Task<byte[]> snapshotBytes = Task.Run(() => SnapshotFormat.ToBytes(snapshot), cancellation);
        PublishedReport published = Publication.Publish(definition, snapshot);
        var current = new StoredRun(run, new RunInputs(file.Text!, logo, await snapshotBytes, ChangesJson: null));
        ReportChanges? changes = Compare(await baseline, current.ForComparison(published));
        current = new StoredRun(
            run with { Fingerprint = Rendering.Fingerprint(current) },
            current.Inputs with { ChangesJson = StoredJson.Write(changes) });

        Rendering rendering = await preparation;
        var record = new RunRecord
        {
            Inputs = current.Inputs,
            Title = definition.Title,
            Roles = definition.Roles,
            ProgramVersion = Rendering.ProgramVersion,
            Fingerprint = current.Run.Fingerprint!,
            Font = rendering.Font,
            DigestJson = ReportDigest.Of(published, changes).ToJson(),
            TotalCases = snapshot.TotalCases,
            Destinations = run.BackDated ? [] : [.. Destinations(file, changes)],
        };
        return await claim.PublishAsync(
            record, store => rendering.Render(current, published, listener with { File = store + listener.File }), cancellation);
    }

    private static ReportChanges? Compare(ComparedRun? baseline, ComparedRun current)
    {
        try
        {
            return baseline is null ? null : ReportChanges.Between(baseline, current);
        }
        catch (BadInputException)
        {
            // A later release may refuse what an earlier one took. Failing here would keep that run the baseline for ever.
            return null;
        }
    }

    private static IEnumerable<Destination> Destinations(DefinitionFile file, ReportChanges? changes)
    {
        Delivery delivery = file.Require().Delivery;
        if (delivery.Folder is { } folder)
        {
            yield return new Destination(DeliveryKind.Folder, file.Beside(folder));
        }

        if (delivery.Email is { } email && (email.When == MailWhen.Always || changes is not { AnythingChanged: false }))
        {
            foreach (string recipient in email.To)
            {
                yield return new Destination(DeliveryKind.Mail, recipient);
            }
        }
    }

    /// <summary>A back-dated run has none: "since the last run" would look backwards.</summary>
    private async Task<ComparedRun?> ReadBaselineAsync(Run run, CancellationToken cancellation)
    {
        if (run.BackDated || await runs.LatestAsync(run.Report, before: run.Id, cancellation) is not { } latest)
        {
            return null;
        }

        StoredRun stored = await StoredRun.LoadAsync(runs, latest, cancellation);
        Task<PublishedReport> analysis = Task.Run(stored.Publish, cancellation);
        return stored.ForComparison() with { Publish = () => analysis.GetAwaiter().GetResult() };
    }

    /// <summary>The message gives no counts: readers see it, and a total can give a hidden count away.</summary>
    private async Task RefuseFewerCasesAsync(Run run, DefinitionFile file, Snapshot snapshot, CancellationToken cancellation)
    {
        if (run.BackDated || run.AllowFewerCases || file.Require().AllowFewerCases)
        {
            return;
        }

        if (await runs.LatestTotalAsync(run.Report, file.Text!, cancellation) is { } last
            && last.Cases - snapshot.TotalCases > LargestDrop * last.Cases)
        {
            throw new BadInputException(
                $"{run.Report}.yaml",
                $"The source returned over 20% fewer cases than in run {last.RunId}, as if a load were half finished. "
                + "If the drop is real, run it once with --allow-fewer-cases, or set allow_fewer_cases: true.");
        }
    }
}
