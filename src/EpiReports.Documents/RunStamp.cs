using EpiReports.Surveillance.Changes;

namespace EpiReports.Documents;

/// <summary>All that a run's files say about the run. With the same report and font, equal stamps give equal bytes.</summary>
/// <param name="Id">The run's id as people see it.</param>
/// <param name="AsOf">The date of its data.</param>
/// <param name="Time">When it was made.</param>
/// <param name="Version">The program's version.</param>
/// <param name="Fingerprint">A digest of its inputs.</param>
public sealed record RunStamp(string Id, DateOnly AsOf, DateTimeOffset Time, string Version, string Fingerprint)
{
    /// <summary>A PNG or JPEG file.</summary>
    public byte[]? Logo { get; init; }

    /// <summary>Null if there is no earlier run to compare with.</summary>
    public ReportChanges? Changes { get; init; }
}
