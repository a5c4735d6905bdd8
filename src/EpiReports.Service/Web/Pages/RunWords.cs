using EpiReports.Postgres.Store;

namespace EpiReports.Service.Web.Pages;

/// <summary>A run's state in the words of the pages.</summary>
internal static class RunWords
{
    public static bool IsUnfinished(this Run run) => run.Status is RunStatus.Queued or RunStatus.Running;

    public static string Starter(this Run run) => run.Trigger == RunTrigger.Schedule ? "the schedule" : run.StartedBy ?? "hand";

    public static string Outcome(this Run run) => run.Status switch
    {
        RunStatus.Queued => "Waiting",
        RunStatus.Running => "Running",
        RunStatus.Succeeded => "Succeeded",
        _ => "Failed",
    };

    public static string Progress(this Run run) => run switch
    {
        { Status: RunStatus.Queued, Error: { } error } => $"The last attempt failed, and it will be tried again. {error}",
        { Status: RunStatus.Queued } => "Waiting for a free worker.",
        _ => $"{run.Stage ?? "Starting"}…",
    };

    /// <summary>The GROUP of REPORT-GROUP.pdf; null for any other file.</summary>
    public static string? GroupOf(this Run run, string file)
    {
        string prefix = $"{Path.GetFileNameWithoutExtension(run.Files[0])}-";
        return file.StartsWith(prefix, StringComparison.Ordinal) ? Path.GetFileNameWithoutExtension(file)[prefix.Length..] : null;
    }

    public static string Purpose(string file) => Path.GetExtension(file) switch
    {
        ".pdf" => "Report",
        ".xlsx" => "Figures, for Excel",
        _ => "Figures, as text",
    };
}
