using System.Text;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Catalogue;

namespace EpiReports.Cli.Estimation;

/// <summary>Undefined is empty, and infinite is Infinity or -Infinity.</summary>
internal sealed class CsvRows(string[] by) : RowFormat
{
    protected override string Opening => $"{KeyText(by)}{string.Join(',', Columns)}\n";

    protected override string Separator => "";

    protected override string Closing => "";

    protected override string KeyText(IReadOnlyList<string> key) =>
        string.Concat(key.Select(value => CsvText.Field(value) + ","));

    protected override void AppendRow(StringBuilder text, CatalogueRow row)
    {
        text.Append(row.Measure).Append(',').Append(row.Method).Append(',');
        text.Append(CsvText.Field(row.Exposure ?? "")).Append(',').Append(CsvText.Field(row.Stratum ?? ""));
        AppendNumber(text, row.Estimate?.Value);
        AppendNumber(text, row.Estimate?.Lower);
        AppendNumber(text, row.Estimate?.Upper);
        AppendNumber(text, row.Test?.Statistic);
        AppendNumber(text, row.Test?.DegreesOfFreedom);
        AppendNumber(text, row.Test?.P);
        text.Append('\n');
    }

    private static void AppendNumber(StringBuilder text, double? number)
    {
        text.Append(',');
        if (number is double value)
        {
            // Adding zero turns -0 into 0.
            text.Append(value + 0.0);
        }
    }
}
