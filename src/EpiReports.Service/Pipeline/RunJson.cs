using EpiReports.Postgres.Store;

namespace EpiReports.Service.Pipeline;

/// <summary>A run as scripts see it, from the command line and the API. Its names are written in snake case.</summary>
public sealed record RunJson(
    long Id,
    string Report,
    string Status,
    string Trigger,
    string? StartedBy,
    DateOnly AsOf,
    bool BackDated,
    DateTimeOffset? ScheduledFor,
    DateTimeOffset QueuedAt,
    DateTimeOffset? StartedAt,
    DateTimeOffset? FinishedAt,
    int Attempts,
    string? Stage,
    int PercentDone,
    string? Error,
    string? Fingerprint,
    IReadOnlyList<string> Files)
{
    public static RunJson Of(Run run) => new(
        run.Id,
        run.Report,
        Word(run.Status),
        Word(run.Trigger),
        run.StartedBy,
        run.AsOf,
        run.BackDated,
        run.ScheduledFor,
        run.QueuedAt,
        run.StartedAt,
        run.FinishedAt,
        run.Attempts,
        run.Stage,
        run.PercentDone,
        run.Error,
        run.Fingerprint,
        run.Files);

    internal static string Word(Enum value) => value.ToString().ToLowerInvariant();
}
