using System.Text.Json;
using EpiReports.Cli.Runs;
using EpiReports.Files.Tables.Cells;
using EpiReports.Surveillance;
using EpiReports.Surveillance.FollowUp;

namespace EpiReports.Cli.Tabulation;

/// <summary>Prints a table of follow-up: rounded and with a total for people, in full for programs.</summary>
internal sealed class TabulationOutput
{
    private readonly FollowUpTable table;
    private readonly IReadOnlyList<string> by;
    private readonly List<NumberColumn> columns;

    private TabulationOutput(FollowUpTable table)
    {
        this.table = table;
        by = table.Plan.By;
        var (ages, periods, sinceEntry) = table.Plan.Breaks;
        columns = [new("age", cell => ages[cell.Age]), new("period", cell => periods[cell.Period])];
        if (sinceEntry.Count > 0)
        {
            columns.Add(new("since_entry", cell => sinceEntry[cell.SinceEntry]));
        }

        columns.Add(new("person_years", cell => cell.PersonYears, SumFormat: "N2"));
        columns.Add(new("cases", cell => cell.Cases, SumFormat: "N0"));
        if (table.Plan.Rates is not null)
        {
            columns.Add(new("expected", cell => cell.Expected, SumFormat: "N4"));
        }
    }

    public static IReadOnlyList<string> OwnColumns { get; } =
        ["age", "period", "since_entry", "person_years", "cases", "expected"];

    private IEnumerable<string> Header => by.Concat(columns.Select(column => column.Name));

    public static void Write(FollowUpTable table, string? format)
    {
        var output = new TabulationOutput(table);
        using Stream stream = Console.OpenStandardOutput();
        using var text = new StreamWriter(stream, bufferSize: 1 << 16) { NewLine = "\n" };
        switch (format)
        {
            case "csv":
                output.WriteCsv(text);
                break;
            case "json":
                output.WriteJson(stream);
                text.WriteLine();
                break;
            default:
                output.WriteTable(text);
                break;
        }
    }

    private void WriteCsv(TextWriter text)
    {
        text.WriteLine(string.Join(',', Header.Select(CsvText.Field)));
        foreach (FollowUpCell cell in table.Cells)
        {
            IEnumerable<string> numbers = columns.Select(column => column.Value(cell).ToString(provider: null));
            text.WriteLine(string.Join(',', cell.Group.Values.Select(CsvText.Field).Concat(numbers)));
        }
    }

    private void WriteJson(Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = true, NewLine = "\n" });
        json.WriteStartArray();
        foreach (FollowUpCell cell in table.Cells)
        {
            json.WriteStartObject();
            foreach (var (name, value) in by.Zip(cell.Group.Values))
            {
                json.WriteString(name, value);
            }

            columns.ForEach(column => json.WriteNumber(column.Name, column.Value(cell)));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void WriteTable(TextWriter text)
    {
        string[] total =
        [
            .. by.Select(_ => ""),
            .. columns.Select(column => column.SumFormat is null ? "" : column.Format(table.Cells.Sum(column.Value))),
        ];
        total[0] = "total";
        foreach (string line in RunOutput.Aligned([[.. Header], .. table.Cells.Select(Rounded), total], i => i >= by.Count))
        {
            text.WriteLine(CellText.Printable(line));
        }
    }

    private string[] Rounded(FollowUpCell cell) =>
        [.. cell.Group.Values, .. columns.Select(column => column.Format(column.Value(cell)))];

    /// <summary>A band's lower bound, or with a format, a quantity that can be summed.</summary>
    private sealed record NumberColumn(string Name, Func<FollowUpCell, double> Value, string? SumFormat = null)
    {
        public string Format(double value) => value.ToString(SumFormat, provider: null);
    }
}
