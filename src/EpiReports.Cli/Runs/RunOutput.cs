using EpiReports.Files.Tables.Cells;
using EpiReports.Postgres.Store;
using EpiReports.Service.Pipeline;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Cli.Runs;

/// <summary>Prints runs and checks for a person.</summary>
internal static class RunOutput
{
    /// <summary>Users' text may hold control characters, which a terminal would obey.</summary>
    public static void Lines(IEnumerable<string> lines) =>
        Console.Write(string.Concat(lines.Select(line => CellText.Printable(line) + Environment.NewLine)));

    public static void Note(string text) => Console.Error.WriteLine(CellText.Printable(text));

    public static void List(IReadOnlyList<Run> runs)
    {
        string[] header = ["run", "report", "status", "trigger", "as of", "queued", "files", ""];
        Lines(Aligned([header, .. runs.Select(Cells)], isNumber: column => column is 0 or 6));
    }

    public static void Check(string report, DryRun found, IReadOnlyList<DateTimeOffset> nextTimes)
    {
        List<AccountingLine> accounting = [found.Accounting.Returned, .. found.Accounting.Lines];
        string[] header = ["", "cases", accounting.Any(line => line.PersonYears is not null) ? "person-years" : ""];
        IEnumerable<string[]> rows = accounting.Select(
            line => new[] { line.Label, $"{line.Cases.Value:N0}", $"{line.PersonYears?.Value:N0}" });
        string schedule = nextTimes.Count == 0
            ? "No run is scheduled."
            : $"Next runs: {string.Join(", ", nextTimes.Select(time => $"{time:yyyy-MM-dd HH:mm:ss zzz}"))}";
        string[] body = [.. Aligned([header, .. rows], isNumber: column => column > 0), .. found.Remarks, schedule];
        Lines([$"{report}: ok", .. body.Select(line => $"  {line}")]);
    }

    private static string[] Cells(Run run)
    {
        var words = RunJson.Of(run);
        return
        [
            $"{run.Id}",
            run.Report,
            words.Status,
            words.Trigger,
            $"{run.AsOf:yyyy-MM-dd}",
            $"{run.QueuedAt.ToLocalTime():yyyy-MM-dd HH:mm:ss}",
            $"{run.Files.Count}",
            run.Error ?? (run.BackDated ? "back-dated" : ""),
        ];
    }

    public static IEnumerable<string> Aligned(List<string[]> rows, Func<int, bool> isNumber)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        string Padded(string cell, int column) => isNumber(column) ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column]);
        return rows.Select(row => string.Join("  ", row.Select(Padded)).TrimEnd());
    }
}
