using System.CommandLine;
using System.Globalization;
using EpiReports.Cli.Options;
using EpiReports.Cli.Tabulation;
using EpiReports.Files.FollowUp;
using EpiReports.Files.Tables;
using EpiReports.Files.Tables.Cells;
using EpiReports.Surveillance;
using EpiReports.Surveillance.FollowUp;

namespace EpiReports.Cli.Commands;

internal sealed class TabulateCommand : Command
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "One person a row: birth, entry, exit (dates or decimal years) and event (0 or 1). - is standard input.",
    };

    private readonly Option<string> ageBreaks = new("--age-breaks")
    {
        Description = "The first age of each band. The last band has no end.",
        HelpName = "0,5,...",
        Required = true,
    };

    private readonly Option<string> periodBreaks = new("--period-breaks")
    {
        Description = "The first year of each period.",
        HelpName = "1960,1965,...",
        Required = true,
    };

    private readonly Option<string> sinceEntryBreaks = new("--since-entry-breaks")
    {
        Description = "Also split by years since entry.",
        HelpName = "0,10,...",
    };

    private readonly Option<string> byOption = new("--by")
    {
        Description = "Columns whose values are kept apart.",
        HelpName = "column,...",
    };

    private readonly Option<string> ratesFile = new("--rates")
    {
        Description = "Outside rates, for expected cases: age, period, rate per person-year, and columns to match, such as sex.",
        HelpName = "file",
    };

    private readonly Option<string> beyondRates = new("--beyond-rates")
    {
        Description = "What to do with time after the rates' last period. Default: carry-forward.",
    };

    private readonly Option<string> format = new("--format") { Description = "Default: table." };
    private readonly ReadingOptions reading;

    public TabulateCommand()
        : base("tabulate", "Turn people's dates into person-years, cases and expected cases.")
    {
        Add(file);
        beyondRates.AcceptOnlyFromAmong("carry-forward", "refuse");
        format.AcceptOnlyFromAmong("table", "csv", "json");
        foreach (Option option in (Option[])[ageBreaks, periodBreaks, sinceEntryBreaks, byOption, ratesFile, beyondRates, format])
        {
            Add(option);
        }

        reading = new ReadingOptions(this);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        var breaks = new Breaks(BreaksOf(parsed, ageBreaks), BreaksOf(parsed, periodBreaks), BreaksOf(parsed, sinceEntryBreaks));
        string[] by = ByColumns(parsed);
        TableOptions options = reading.From(parsed);
        using TableReader people = TableReader.Open(parsed.GetRequiredValue(file), options);
        ReferenceRates? rates = parsed.GetValue(ratesFile) is { } path ? ReadRates(path, options, people) : null;
        var plan = new FollowUpPlan(people.Name, breaks, by, rates, RefuseBeyondRates: parsed.GetValue(beyondRates) == "refuse");

        FollowUpTable table = PeopleFile.Tabulate(people, plan);

        TabulationOutput.Write(table, parsed.GetValue(format));
        ReadingOptions.PrintNotes(people);
        foreach (string note in TabulationNotes.Of(table))
        {
            Console.Error.WriteLine(note);
        }
    }

    // Only the options about how text is written hold for both files.
    private static ReferenceRates ReadRates(string path, TableOptions options, TableReader people)
    {
        var shared = new TableOptions { Encoding = options.Encoding, DecimalMark = options.DecimalMark };
        using TableReader rates = TableReader.Open(path, shared);
        ReadingOptions.PrintNotes(rates);
        return RatesFile.Read(rates, people);
    }

    private string[] ByColumns(ParseResult parsed)
    {
        string names = parsed.GetValue(byOption) ?? "";
        string[] by = names.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var taken = new HashSet<string>(TabulationOutput.OwnColumns);
        return Array.Find(by, column => !taken.Add(CellText.Name(column))) is { } twice
            ? throw new BadInputException(
                byOption.Name, $"The output would have two columns called {CellText.Quoted(twice)}. Leave it out, or rename it.")
            : by;
    }

    private static double[] BreaksOf(ParseResult parsed, Option<string> option)
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return [];
        }

        double[] breaks = Array.ConvertAll(text.Split(','), Break);
        return Breaks.FaultOf(breaks) is { } fault ? throw new BadInputException(option.Name, fault) : breaks;

        double Break(string part) => double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out double years)
            ? years
            : throw new BadInputException(
                option.Name, $"{CellText.Quoted(part)} is not a number. List every break, with commas between.");
    }
}
