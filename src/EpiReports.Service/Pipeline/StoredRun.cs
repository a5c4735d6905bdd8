using System.Security.Cryptography;
using EpiReports.Files.Definitions;
using EpiReports.Postgres.Store;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Changes;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Service.Pipeline;

/// <summary>A run that succeeded, with the inputs from which its report can be worked out again.</summary>
internal sealed record StoredRun(Run Run, RunInputs Inputs)
{
    public static async Task<StoredRun> LoadAsync(RunStore runs, Run run, CancellationToken cancellation) =>
        new(run, await runs.ReadInputsAsync(run.Id, cancellation) ?? throw NothingStored(run));

    public static BadInputException NothingStored(Run run) => new(
        $"run {run.Id}",
        $"Its status is {RunJson.Word(run.Status)}, so it has stored nothing. Choose one that succeeded from 'epireports runs'.");

    public PublishedReport Publish() =>
        Publication.Publish(DefinitionReader.Parse(Run.Report, Inputs.Definition), SnapshotFormat.FromBytes(Inputs.Snapshot));

    /// <param name="published">Its report, if that is at hand.</param>
    public ComparedRun ForComparison(PublishedReport? published = null) => new(
        $"{Run.Id}",
        Run.AsOf,
        Inputs.Definition,
        Convert.ToHexString(SHA256.HashData(Inputs.Snapshot)),
        () => published ?? Publish());
}
