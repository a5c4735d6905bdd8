using System.Text.Json;
using System.Text.Json.Nodes;
using EpiReports.Files.Import;
using EpiReports.Postgres.Import;

namespace EpiReports.Cli.Importing;

/// <summary>Prints what an import understood, for a script.</summary>
internal static class ImportJson
{
    public static void Print(ImportSummary summary, DataTableName? table, bool loaded)
    {
        var json = new JsonObject
        {
            ["table"] = table?.ToString(),
            ["loaded"] = loaded,
            ["encoding"] = summary.Encoding,
            ["separator"] = summary.Separator?.ToString().ToLowerInvariant(),
            ["sheets"] = Texts(summary.Sheets),
            ["header_line"] = summary.HeaderLine,
            ["rows"] = summary.Rows,
            ["totals_left_out"] = summary.TotalsLeftOut,
            ["columns"] = new JsonArray([.. summary.Columns.Select(Column)]),
            ["age_bands"] = new JsonArray([.. summary.AgeBands.Select(band => new JsonArray(band.From, band.To))]),
            ["notes"] = Texts(summary.Notes),
        };
        Console.WriteLine(json.ToJsonString(new JsonSerializerOptions { WriteIndented = true, NewLine = "\n" }));
    }

    private static JsonArray Texts(IEnumerable<string> texts) => new([.. texts.Select(text => JsonValue.Create(text))]);

    private static JsonObject Column(ImportedColumn column)
    {
        var json = new JsonObject { ["name"] = column.Name, ["type"] = column.SqlType, ["nulls"] = column.Nulls };
        if (column.Sum is { } sum)
        {
            json["sum"] = sum;
            json["withheld"] = column.Withheld;
        }

        return json;
    }
}
