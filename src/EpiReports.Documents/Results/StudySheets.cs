using EpiReports.Documents.Composing;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Documents.Results;

/// <summary>
/// A study's tables in the workbook. A study has many measures and methods, so each estimate has a row of its own.
/// </summary>
internal sealed class StudySheets(WorkbookWriter book, Composer composer)
{
    private const string All = "All";

    private static readonly string[] Counts = ["cases", "person-years", "total", "controls", "expected"];
    private static readonly SheetColumn Note = new("Note", 18, IsText: true);
    private static readonly SheetColumn[] Keys = [new("Outcome", 12, true), new("Exposure", 18, true), new("Stratum", 20, true)];

    private readonly NumberStyle numbers = composer.Numbers;

    public void Write()
    {
        ResultRow[] rows = [.. composer.Report.Rows()];
        ResultRow[] estimates = [.. rows.Where(row => row.Method.Length > 0)];
        WriteEstimates("Estimates", [.. estimates.Where(row => row.Key.Stratum.Length == 0)]);
        WriteCounts([.. rows.Where(row => row.Method.Length == 0 && Counts.Contains(row.Measure))]);
        WriteEstimates("Strata", [.. estimates.Where(row => row.Key.Stratum.Length > 0)]);
    }

    private static string OrAll(string label) => label.Length > 0 ? label : All;

    private WorkbookWriter Key(ResultKey key) => book.Text(OrAll(key.Outcome)).Text(OrAll(key.Group)).Text(OrAll(key.Stratum));

    private void WriteCounts(ResultRow[] rows)
    {
        string[] measures = [.. Counts.Where(measure => rows.Any(row => row.Measure == measure))];
        IEnumerable<SheetColumn> columns = measures.Select(measure => new SheetColumn(Words.Capitalised(measure), 15));
        book.StartSheet("Counts", [.. Keys, .. columns, Note]);
        foreach (IGrouping<ResultKey, ResultRow> counts in rows.GroupBy(row => row.Key))
        {
            Key(counts.Key);
            foreach (string measure in measures)
            {
                _ = counts.Where(row => row.Measure == measure).ToArray() is [var count, ..]
                    ? book.Value(count.Figure, numbers.Of(measure))
                    : book.Text("");
            }

            book.EndRow(counts.Any(row => row.IsHidden), Marks.None);
        }
    }

    private void WriteEstimates(string name, ResultRow[] rows)
    {
        if (rows.Length == 0)
        {
            return;
        }

        book.StartSheet(
            name,
            [
                .. Keys, new("Measure", 28, true), new("Method", 24, true), new("Estimate"), new("Lower", 14), new("Upper", 14),
                new("Unit", 13, true), new("Chi-square"), new("df", 7), new("p", 9), Note,
            ]);
        foreach (ResultRow row in rows)
        {
            NumberFormat format = numbers.Of(row.Measure);
            Key(row.Key).Text(row.Measure).Text(row.Method)
                .Estimate(row.Figure, format)
                .Text(ReferenceEquals(format, numbers.Rate) ? composer.Phrases.Per : format.Suffix)
                .Number(row.Test?.Statistic, numbers.Statistic)
                .Whole(row.Test?.DegreesOfFreedom)
                .P(row.Test?.P, numbers)
                .EndRow(row.IsHidden, row.Marks);
        }
    }
}
