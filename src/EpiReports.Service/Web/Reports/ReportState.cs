using EpiReports.Documents;
using EpiReports.Postgres.Store;
using EpiReports.Service.Definitions;

namespace EpiReports.Service.Web.Reports;

/// <summary>A report as one visitor may know it.</summary>
/// <param name="Name">Its definition's name.</param>
/// <param name="Title">From the definition, or failing that from its last run.</param>
/// <param name="File">Null where runs are stored but the templates folder has no such definition.</param>
internal sealed record ReportState(string Name, string Title, DefinitionFile? File)
{
    /// <summary>The newest run that succeeded and is not back-dated.</summary>
    public Run? Latest { get; init; }

    public ReportDigest? Digest { get; init; }

    /// <summary>The newest run that is not back-dated, whatever came of it.</summary>
    public Run? LastTried { get; init; }

    public DateTimeOffset? NextTime { get; init; }

    /// <summary>What is wrong with the definition.</summary>
    public string? Fault { get; init; }

    /// <summary>Times are shown in the schedule's zone, so that "02:30" reads as it was written.</summary>
    public WallClock Clock => new(File?.Definition?.Schedule?.TimeZone);

    public string? Organisation => File?.Definition?.Organisation;

    /// <summary>A run that waits to be tried again has an error too.</summary>
    public bool IsInTrouble => Fault is not null || LastTried?.Error is not null;

    public bool CanRun => File is not null && Fault is null;
}
