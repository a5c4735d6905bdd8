using System.Text.Json;
using EpiReports.Files.Tables.Cells;
using EpiReports.Surveillance;
using EpiReports.Surveillance.FollowUp;

namespace EpiReports.Cli.Tabulation;

/// <summary>Prints a table of follow-up: rounded and with a total for people, in full for programs.</summary>
internal sealed class TabulationOutput
{
    private readonly FollowUpTable table;
    private readonly IReadOnlyList<string> by;
    private readonly List<FollowUpCell> cells;
    private readonly List<NumberColumn> columns;

    private TabulationOutput(FollowUpTable table)
    {
        this.table = table;
        by = table.Plan.By;
        cells = [.. table.Cells.OrderBy(cell => cell.Group, Comparer<GroupKey>.Create(InNaturalOrder))];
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

    public static IReadOnlyList<string> OwnColumns { get; } = ["age", "period", "since_entry", "person_years", "cases", "expected"];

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
        text.WriteLine(string.Join(',', Header.Select(CsvField)));
        foreach (FollowUpCell cell in cells)
        {
            text.WriteLine(string.Join(',', cell.Group.Values.Select(CsvField).Concat(columns.Select(column => $"{column.Value(cell)}"))));
        }
    }

    private static string CsvField(string text) =>
        text.AsSpan().ContainsAny(",\"\r\n") ? $"\"{text.Replace("\"", "\"\"")}\"" : text;

    private void WriteJson(Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = true, NewLine = "\n" });
        json.WriteStartArray();
        foreach (FollowUpCell cell in cells)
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
        List<string[]> lines =
        [
            [.. Header],
            .. cells.Select(cell => cell.Group.Values.Select(CellText.Printable).Concat(columns.Select(column => column.Format(column.Value(cell)))).ToArray()),
            total,
        ];
        int[] widths = [.. total.Select((_, i) => lines.Max(line => line[i].Length))];
        foreach (string[] line in lines)
        {
            text.WriteLine(string.Join("  ", line.Select((cell, i) => i < by.Count ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i]))));
        }
    }

    private static int InNaturalOrder(GroupKey first, GroupKey second) => ReferenceEquals(first, second)
        ? 0
        : first.Values.Zip(second.Values, NaturalOrder.Instance.Compare).FirstOrDefault(order => order != 0);

    /// <summary>A band's lower bound, or with a format, a quantity that can be summed.</summary>
    private sealed record NumberColumn(string Name, Func<FollowUpCell, double> Value, string? SumFormat = null)
    {
        public string Format(double value) => value.ToString(SumFormat, provider: null);
    }
}
