using System.Text;
using System.Text.Json;
using EpiReports.Surveillance.Catalogue;

namespace EpiReports.Cli.Estimation;

/// <summary>An array with one object a line. Undefined is null, and infinite is the string "Infinity" or "-Infinity".</summary>
internal sealed class JsonRows(string[] by) : RowFormat
{
    protected override string Opening => "[\n";

    protected override string Separator => ",\n";

    protected override string Closing => "\n]\n";

    protected override string KeyText(IReadOnlyList<string> key) =>
        "{" + string.Concat(by.Select((column, i) => $"{Quoted(column)}:{Quoted(key[i])},"));

    protected override void AppendRow(StringBuilder text, CatalogueRow row)
    {
        text.Append("\"measure\":\"").Append(row.Measure).Append("\",\"method\":\"").Append(row.Method);
        text.Append("\",\"exposure\":").Append(Quoted(row.Exposure)).Append(",\"stratum\":").Append(Quoted(row.Stratum));
        AppendNumber(text, "estimate", row.Estimate?.Value);
        AppendNumber(text, "lower", row.Estimate?.Lower);
        AppendNumber(text, "upper", row.Estimate?.Upper);
        if (row.Test is { } test)
        {
            AppendNumber(text, "statistic", test.Statistic);
            AppendNumber(text, "df", test.DegreesOfFreedom);
            AppendNumber(text, "p", test.P);
        }

        text.Append('}');
    }

    private static string Quoted(string? label) => label is null ? "null" : $"\"{JsonEncodedText.Encode(label).Value}\"";

    private static void AppendNumber(StringBuilder text, string name, double? number)
    {
        text.Append(",\"").Append(name).Append("\":");
        if (number is not double value)
        {
            text.Append("null");
        }
        else if (double.IsInfinity(value))
        {
            text.Append('"').Append(value).Append('"');
        }
        else
        {
            // Adding zero turns -0 into 0.
            text.Append(value + 0.0);
        }
    }
}
