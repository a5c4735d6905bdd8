using System.CommandLine;
using System.Globalization;
using EpiReports.Cli.Estimation;
using EpiReports.Cli.Options;
using EpiReports.Files.Strata;
using EpiReports.Files.Tables;
using EpiReports.Files.Tables.Cells;
using EpiReports.Statistics;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Catalogue;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Cli.Commands;

internal sealed class EstimateCommand : Command
{
    private readonly Argument<string> fileArgument = new("FILE")
    {
        Description = "Columns stratum, exposure, cases, and person_years, total or controls. - is standard input.",
    };

    private readonly Option<string> designOption = new("--design") { Description = "Default: what the columns imply." };

    private readonly Option<string> referenceOption = new("--reference")
    {
        Description = "The exposure that the others are compared with. Default: the first in the file.",
        HelpName = "level",
    };

    private readonly Option<string> confidenceOption = new("--confidence")
    {
        Description = "From 0.5 to below 1.",
        HelpName = "0.95",
    };

    private readonly Option<string> standardOption = new("--standard")
    {
        Description = "The weights of a cohort's standardised rates or risks. Default: exposed.",
    };

    private readonly Option<string> levelsOption = new("--levels")
    {
        Description = "Also give the etiologic and preventive fractions of these levels together.",
        HelpName = "level,level,...",
    };

    private readonly Option<string> byOption = new("--by")
    {
        Description = "One analysis for each value of these columns.",
        HelpName = "column,...",
    };
    private readonly Option<string> measureOption = new("--measure")
    {
        Description = "Only these measures, such as mh-odds-ratio.",
        HelpName = "id,...",
    };
    private readonly Option<string> methodOption = new("--method")
    {
        Description = "Only these methods, such as fieller.",
        HelpName = "id,...",
    };
    private readonly Option<string> formatOption = new("--format")
    {
        Description = "Default: table, a digest. csv and json give every row.",
    };
    private readonly ReadingOptions reading;

    public EstimateCommand()
        : base("estimate", "Compute estimates and intervals from a table of counts.")
    {
        Add(fileArgument);
        designOption.AcceptOnlyFromAmong("registry", "person-time", "closed-cohort", "case-control");
        standardOption.AcceptOnlyFromAmong("exposed", "unexposed", "total", "equal", "inverse-variance");
        formatOption.AcceptOnlyFromAmong("table", "csv", "json");
        Add(designOption);
        Add(referenceOption);
        Add(confidenceOption);
        Add(standardOption);
        Add(levelsOption);
        Add(byOption);
        Add(measureOption);
        Add(methodOption);
        Add(formatOption);
        reading = new ReadingOptions(this);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        CatalogueRequest request = RequestOf(parsed);
        string[] by = ByColumns(parsed);
        string? reference = parsed.GetValue(referenceOption)?.Trim();
        using TableReader table = TableReader.Open(parsed.GetRequiredValue(fileArgument), reading.From(parsed));
        var file = new StrataFile(table, DesignOf(parsed), reference, by);
        file.Check(request);

        using var output = new StreamWriter(Console.OpenStandardOutput(), bufferSize: 1 << 16) { NewLine = "\n" };
        if (parsed.GetValue(formatOption) is null or "table")
        {
            Digest.Write(output, file, by, request);
        }
        else
        {
            RowFormat format = parsed.GetValue(formatOption) == "csv" ? new CsvRows(by) : new JsonRows(by);
            format.Write(output, file, new MethodCatalogue(file.Design, request));
        }

        output.Flush();
        ReadingOptions.PrintNotes(table);
        foreach (string note in file.Notes)
        {
            Console.Error.WriteLine(note);
        }
    }

    private static string[]? ListOf(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option)?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) switch
        {
            [] => throw new BadInputException(option.Name, "The list is empty. Give one or more names, with commas between."),
            var items => items,
        };

    private CatalogueRequest RequestOf(ParseResult parsed) => new()
    {
        Confidence = ConfidenceOf(parsed.GetValue(confidenceOption)),
        Measures = ListOf(parsed, measureOption),
        Methods = ListOf(parsed, methodOption),
        JointLevels = ListOf(parsed, levelsOption) ?? [],
        Standard = parsed.GetValue(standardOption) switch
        {
            "unexposed" => StandardWeights.Unexposed,
            "total" => StandardWeights.Total,
            "equal" => StandardWeights.Equal,
            "inverse-variance" => StandardWeights.InverseVariance,
            _ => StandardWeights.Exposed,
        },
    };

    private Design? DesignOf(ParseResult parsed) => parsed.GetValue(designOption) switch
    {
        "registry" => Design.Registry,
        "person-time" => Design.PersonTime,
        "closed-cohort" => Design.ClosedCohort,
        "case-control" => Design.CaseControl,
        _ => null,
    };

    private ConfidenceLevel ConfidenceOf(string? text)
    {
        if (text is null)
        {
            return ConfidenceLevel.NinetyFive;
        }

        bool isNumber =
            double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        return isNumber && ConfidenceLevel.IsValid(value)
            ? new ConfidenceLevel(value)
            : throw new BadInputException(
                confidenceOption.Name, $"{CellText.Quoted(text)} is not from 0.5 to below 1. For 95%, give 0.95.");
    }

    private string[] ByColumns(ParseResult parsed)
    {
        string[] by = ListOf(parsed, byOption) ?? [];
        var taken = new HashSet<string>(RowFormat.Columns);
        return Array.Find(by, column => !taken.Add(CellText.Name(column))) is { } twice
            ? throw new BadInputException(
                byOption.Name, $"The output would have two columns called {CellText.Quoted(twice)}. Leave it out, or rename it.")
            : by;
    }
}
