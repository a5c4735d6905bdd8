using System.CommandLine;
using EpiReports.Cli.Options;
using EpiReports.Files.Import;
using EpiReports.Files.Tables.Cells;
using EpiReports.Surveillance;

namespace EpiReports.Cli.Importing;

/// <summary>The options that override what an import makes of a file's layout.</summary>
internal sealed class LayoutOptions
{
    private readonly Option<string> across = new("--across")
    {
        HelpName = "age|year|sex|name|none",
        Description = "What the headings of the numbers are. They become a column, with one row a cell.",
    };

    private readonly Option<string> value = new("--value")
    {
        HelpName = "name",
        Description = "The name of the column that takes those cells. [default: value]",
    };

    private readonly Option<string> age = new("--age")
    {
        HelpName = "column|none",
        Description = "The column that age_from and age_to are read from.",
    };

    private readonly Option<string[]> text = new("--text")
    {
        HelpName = "column",
        Description = "Keep this column as text. May be repeated.",
    };

    private readonly Option<string[]> withheld = new("--withheld")
    {
        HelpName = "text",
        Description = "Another sign for a withheld number, which becomes null. May be repeated.",
    };

    private readonly Option<string> dash = new Option<string>("--dash")
    {
        Description = "What a dash in place of a number stands for.",
    }.AcceptOnlyFromAmong("zero", "missing");

    private readonly Option<string[]> total = new("--total")
    {
        HelpName = "label",
        Description = "Another label that marks a total, whose rows are left out. May be repeated.",
    };

    private readonly Option<bool> keepTotals = new("--keep-totals") { Description = "Load totals and subtotals too." };

    private readonly Option<string> fillDown = new Option<string>("--fill-down")
    {
        Description = "Whether a blank label repeats the one above it.",
    }.AcceptOnlyFromAmong("yes", "no");

    private readonly ReadingOptions reading;

    public LayoutOptions(Command command)
    {
        reading = new ReadingOptions(command);
        foreach (Option option in (Option[])[across, value, age, text, withheld, dash, total, keepTotals, fillDown])
        {
            command.Add(option);
        }
    }

    public ImportOptions From(ParseResult parsed) => new()
    {
        Reading = reading.From(parsed),
        Across = Name(parsed, across) switch
        {
            "ages" => "age",
            "years" => "year",
            "sexes" => "sex",
            var other => other,
        },
        ValueColumn = Name(parsed, value),
        AgeColumn = Name(parsed, age),
        TextColumns = parsed.GetValue(text) ?? [],
        Withheld = parsed.GetValue(withheld) ?? [],
        DashIsZero = parsed.GetValue(dash) is { } meaning ? meaning == "zero" : null,
        Totals = parsed.GetValue(total) ?? [],
        KeepTotals = parsed.GetValue(keepTotals),
        FillDown = parsed.GetValue(fillDown) is { } answer ? answer == "yes" : null,
    };

    private static string? Name(ParseResult parsed, Option<string> option) => parsed.GetValue(option) switch
    {
        null => null,
        string given when CellText.Name(given) is not "" and var name => name,
        _ => throw new BadInputException(option.Name, "Give a name with letters or digits in it."),
    };
}
