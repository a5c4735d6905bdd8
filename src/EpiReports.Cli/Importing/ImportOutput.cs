using EpiReports.Cli.Runs;
using EpiReports.Files.Import;
using EpiReports.Files.Tables.Cells;
using EpiReports.Postgres.Import;
using EpiReports.Surveillance.Ages;

namespace EpiReports.Cli.Importing;

/// <summary>Prints what an import understood, for a person.</summary>
internal static class ImportOutput
{
    /// <param name="summary">What was understood.</param>
    /// <param name="loaded">Null after a dry run.</param>
    public static void Print(ImportSummary summary, DataTableName? loaded)
    {
        string form = summary.Separator is { } separator
            ? $"Encoding {summary.Encoding}, separator {separator.ToString().ToLowerInvariant()}"
            : $"Workbook, {string.Join(" and ", summary.Sheets.Select(CellText.Quoted))}";
        string rows = summary.Rows == 1 ? "1 row" : $"{summary.Rows:N0} rows";
        string[] header = ["column", "type", "sum", "nulls", "withheld"];
        RunOutput.Lines(
        [
            $"{form}, header on line {summary.HeaderLine}.",
            "",
            .. RunOutput.Aligned([header, .. summary.Columns.Select(Cells)], isNumber: column => column > 1),
            "",
            .. Ages(summary.AgeBands),
            .. summary.Notes,
            loaded is null ? $"{rows} would be loaded. Nothing was changed." : $"Loaded {rows} into {loaded}.",
        ]);
    }

    private static string[] Cells(ImportedColumn column) =>
        [column.Name, column.SqlType, $"{column.Sum:#,0.######}", $"{column.Nulls:#,#}", $"{column.Withheld:#,#}"];

    private static string[] Ages(IReadOnlyList<AgeBand> bands) => bands.Count switch
    {
        0 => [],
        <= 6 => [$"Ages: {string.Join(", ", bands)}."],
        _ => [$"Ages: {string.Join(", ", bands.Take(3))} ... {bands[^2]}, {bands[^1]} ({bands.Count} bands)."],
    };
}
