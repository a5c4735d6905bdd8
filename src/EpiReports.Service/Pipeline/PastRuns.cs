using System.Globalization;
using EpiReports.Documents;
using EpiReports.Postgres.Store;
using EpiReports.Service.Definitions;
using EpiReports.Service.Delivering;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Changes;
using Npgsql;

namespace EpiReports.Service.Pipeline;

/// <summary>What changed from one run to another, as data and in sentences.</summary>
public sealed record RunDifference(long From, long To, bool Changed, ReportChanges Changes, IReadOnlyList<string> Sentences);

/// <summary>What the command line asks about past runs.</summary>
public sealed class PastRuns(NpgsqlDataSource store)
{
    private readonly RunStore runs = new(store);

    /// <summary>The run whose id a person typed.</summary>
    public async Task<Run> RequireAsync(string id, CancellationToken cancellation) =>
        (long.TryParse(id, CultureInfo.InvariantCulture, out long number) ? await runs.FindAsync(number, cancellation) : null)
        ?? throw new BadInputException($"run {id}", "There is no such run in this store. 'epireports runs' lists the ids.");

    /// <summary>Runs, newest first. A report may be named as <c>run</c> took it, by its path.</summary>
    public async Task<IReadOnlyList<Run>> ListAsync(string? report, int? limit, CancellationToken cancellation)
    {
        await new RunQueue(store).FailAbandonedAsync(cancellation);
        string? name = report is not null && Catalogue.IsDefinition(report) ? Path.GetFileNameWithoutExtension(report) : report;
        return await runs.ListAsync(name, before: null, limit, cancellation);
    }

    /// <summary>Writes a run's stored files, and returns their paths.</summary>
    public async Task<IReadOnlyList<string>> ExportAsync(Run run, string folder, CancellationToken cancellation)
    {
        using var output = run.Status == RunStatus.Succeeded ? new StagedFiles(folder) : throw StoredRun.NothingStored(run);
        await foreach (StoredFile file in runs.ReadFilesAsync(run.Id, cancellation))
        {
            output.Add(file);
        }

        output.Commit();
        return [.. run.Files.Select(output.PathOf)];
    }

    public async Task<RunDifference> CompareAsync(Run from, Run to, CancellationToken cancellation)
    {
        if (from.Report != to.Report)
        {
            throw new BadInputException(
                $"runs {from.Id} and {to.Id}",
                $"They are of different reports, {from.Report} and {to.Report}. Choose two runs of one.");
        }

        StoredRun earlier = await StoredRun.LoadAsync(runs, from, cancellation);
        StoredRun later = await StoredRun.LoadAsync(runs, to, cancellation);
        var published = later.Publish();
        var changes = ReportChanges.Between(earlier.ForComparison(), later.ForComparison(published));
        return new RunDifference(
            from.Id, to.Id, changes.AnythingChanged, changes, ReportDigest.Describe(changes, published.Definition.Event));
    }
}
