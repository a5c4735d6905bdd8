using Npgsql;

namespace EpiReports.Postgres.Store;

public enum RunStatus
{
    Queued,
    Running,
    Succeeded,
    Failed,
}

public enum RunTrigger
{
    Schedule,
    Manual,
}

/// <summary>What a reader may know of a run: nothing here is an unprotected count.</summary>
public sealed record Run
{
    /// <summary>The select list that <see cref="Read"/> expects, over <c>epireports.runs</c>.</summary>
    public const string Columns = """
        runs.id, runs.report, runs.status, runs.trigger, runs.started_by, runs.scheduled_for, runs.as_of, runs.back_dated,
        runs.allow_fewer, runs.queued_at, runs.started_at, runs.finished_at, runs.attempts, runs.stage, runs.percent_done,
        runs.error, runs.title, runs.roles, runs.program_version, runs.fingerprint, runs.font,
        ARRAY(SELECT name FROM epireports.files WHERE run_id = runs.id
              ORDER BY name <> runs.report || '.pdf', name NOT LIKE '%.pdf', name COLLATE "C") AS files
        """;

    public required long Id { get; init; }

    public required string Report { get; init; }

    public required RunStatus Status { get; init; }

    public required RunTrigger Trigger { get; init; }

    /// <summary>The user or token that asked; null for a schedule.</summary>
    public string? StartedBy { get; init; }

    public DateTimeOffset? ScheduledFor { get; init; }

    public required DateOnly AsOf { get; init; }

    /// <summary>Whether the date was chosen. Such a run is never a baseline, the latest, or delivered.</summary>
    public bool BackDated { get; init; }

    public bool AllowFewerCases { get; init; }

    public required DateTimeOffset QueuedAt { get; init; }

    public DateTimeOffset? StartedAt { get; init; }

    public DateTimeOffset? FinishedAt { get; init; }

    public int Attempts { get; init; }

    /// <summary>What a running run is doing, in words.</summary>
    public string? Stage { get; init; }

    public int PercentDone { get; init; }

    /// <summary>Why it failed, or for a queued run why its last attempt did.</summary>
    public string? Error { get; init; }

    /// <summary>The title in the definition that it ran; null until it ends.</summary>
    public string? Title { get; init; }

    /// <summary>The roles in the definition that it ran; empty until it ends.</summary>
    public IReadOnlyList<string> Roles { get; init; } = [];

    public string? ProgramVersion { get; init; }

    public string? Fingerprint { get; init; }

    public string? Font { get; init; }

    /// <summary>The names of its files, the main PDF first.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    // By hand, because Dapper's generated code would cost every command its time to start.
    public static Run Read(NpgsqlDataReader row) => new()
    {
        Id = row.Get<long>("id"),
        Report = row.Get<string>("report"),
        Status = Enum.Parse<RunStatus>(row.Get<string>("status"), ignoreCase: true),
        Trigger = Enum.Parse<RunTrigger>(row.Get<string>("trigger"), ignoreCase: true),
        StartedBy = row.Find<string>("started_by"),
        ScheduledFor = row.FindTime("scheduled_for"),
        AsOf = row.Get<DateOnly>("as_of"),
        BackDated = row.Get<bool>("back_dated"),
        AllowFewerCases = row.Get<bool>("allow_fewer"),
        QueuedAt = row.Get<DateTime>("queued_at"),
        StartedAt = row.FindTime("started_at"),
        FinishedAt = row.FindTime("finished_at"),
        Attempts = row.Get<int>("attempts"),
        Stage = row.Find<string>("stage"),
        PercentDone = row.Get<int>("percent_done"),
        Error = row.Find<string>("error"),
        Title = row.Find<string>("title"),
        Roles = row.Get<string[]>("roles"),
        ProgramVersion = row.Find<string>("program_version"),
        Fingerprint = row.Find<string>("fingerprint"),
        Font = row.Find<string>("font"),
        Files = row.Get<string[]>("files"),
    };
}
