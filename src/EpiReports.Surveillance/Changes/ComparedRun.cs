using EpiReports.Surveillance.Publishing;

namespace EpiReports.Surveillance.Changes;

/// <summary>One side of a comparison of runs.</summary>
/// <param name="Id">The run's id as people see it.</param>
/// <param name="AsOf">The date of its data.</param>
/// <param name="DefinitionText">Its definition as stored.</param>
/// <param name="SnapshotHash">Any digest of the snapshot's bytes.</param>
/// <param name="Publish">Gives its report. Not called if both runs have the same definition and snapshot.</param>
public sealed record ComparedRun(
    string Id,
    DateOnly AsOf,
    string DefinitionText,
    string SnapshotHash,
    Func<PublishedReport> Publish);
