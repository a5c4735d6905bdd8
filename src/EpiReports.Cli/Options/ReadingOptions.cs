using System.CommandLine;
using EpiReports.Files.Tables;
using EpiReports.Surveillance;

namespace EpiReports.Cli.Options;

/// <summary>The options that override the table reader's guesses, for every command that reads a table.</summary>
internal sealed class ReadingOptions
{
    private readonly Option<string> encoding = new("--encoding")
    {
        Description = "The text's encoding, such as windows-1250. Found from the file if it is UTF-8, UTF-16 or Windows-1252.",
        HelpName = "name",
    };

    private readonly Option<string> separator = new("--separator")
    {
        Description = "What stands between cells. 'aligned' is two spaces or more.",
        HelpName = "comma|semicolon|tab|pipe|aligned|space",
    };

    private readonly Option<string> decimalMark = new("--decimal")
    {
        Description = "The decimal mark, which settles what 1,234 and 1.234 are.",
        HelpName = "point|comma",
    };

    private readonly Option<string> dates = new("--dates")
    {
        Description = "Settles what 01/02/2024 is.",
        HelpName = "day-first|month-first",
    };

    private readonly Option<string> sheet = new("--sheet")
    {
        Description = "The workbook's sheet, by name or number.",
        HelpName = "sheet",
    };

    private readonly Option<string> headerLine = new("--header-line")
    {
        Description = "The line that names the columns; the last such line, if there are several.",
        HelpName = "n",
    };

    private readonly Option<string> lastLine = new("--last-line") { Description = "The last line of data.", HelpName = "n" };

    public ReadingOptions(Command command)
    {
        foreach (Option option in (Option[])[encoding, separator, decimalMark, dates, sheet, headerLine, lastLine])
        {
            command.Add(option);
        }
    }

    /// <summary>Tells the user what the reader assumed or left out.</summary>
    public static void PrintNotes(TableReader table)
    {
        foreach (string note in table.Notes)
        {
            Console.Error.WriteLine($"{table.Name}: {note}");
        }
    }

    public TableOptions From(ParseResult parsed) => new()
    {
        Encoding = parsed.GetValue(encoding),
        Separator = parsed.GetValue(separator) switch
        {
            null => null,
            "comma" or "," => Separator.Comma,
            "semicolon" or ";" => Separator.Semicolon,
            "tab" or "\t" or @"\t" => Separator.Tab,
            "pipe" or "|" => Separator.Pipe,
            "aligned" => Separator.Aligned,
            "space" or " " => Separator.Space,
            _ => throw NoSuchChoice(separator),
        },
        DecimalMark = parsed.GetValue(decimalMark) switch
        {
            null => null,
            "point" or "." => DecimalMark.Point,
            "comma" or "," => DecimalMark.Comma,
            _ => throw NoSuchChoice(decimalMark),
        },
        DateOrder = parsed.GetValue(dates) switch
        {
            null => null,
            "day-first" => DateOrder.DayFirst,
            "month-first" => DateOrder.MonthFirst,
            _ => throw NoSuchChoice(dates),
        },
        Sheet = parsed.GetValue(sheet),
        HeaderLine = LineNumber(parsed, headerLine),
        LastLine = LineNumber(parsed, lastLine),
    };

    private static BadInputException NoSuchChoice(Option option) =>
        new(option.Name, $"Give one of: {option.HelpName!.Replace("|", ", ")}.");

    private static int? LineNumber(ParseResult parsed, Option<string> option) => parsed.GetValue(option) switch
    {
        null => null,
        string text when int.TryParse(text, out int line) && line > 0 => line,
        _ => throw new BadInputException(option.Name, "Give the number of a line, counting from 1."),
    };
}
