using EpiReports.Postgres.Store;

namespace EpiReports.Service.Pipeline;

/// <summary>Who hears what a run does. Calls come one at a time, from any thread.</summary>
public sealed record RunListener
{
    public Action<RunProgress>? Progress { get; init; }

    /// <summary>Gets each file as it is made, before the run is known to succeed.</summary>
    public Action<StoredFile>? File { get; init; }

    /// <summary>For the operator, such as characters that no font has.</summary>
    public Action<string>? Warning { get; init; }

    /// <summary>Hears of a command's run that was recorded as failed, before its fault is thrown on.</summary>
    public Action<Run>? Failed { get; init; }
}
