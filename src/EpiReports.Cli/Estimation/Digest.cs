using EpiReports.Files.Strata;
using EpiReports.Files.Tables.Cells;
using EpiReports.Statistics;
using EpiReports.Surveillance.Catalogue;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Cli.Estimation;

/// <summary>Prints results for a person: the main measures by their recommended methods, or those that were asked for.</summary>
internal static class Digest
{
    public static void Write(TextWriter output, StrataFile file, string[] by, CatalogueRequest request)
    {
        bool chosenByUser = request.Measures is not null || request.Methods is not null;
        foreach (var (key, table) in file.Analyses)
        {
            if (by.Length > 0)
            {
                output.WriteLine(CellText.Printable(string.Join(", ", by.Select((column, i) => $"{column}: {key[i]}"))));
            }

            List<CatalogueRow> rows = [.. chosenByUser ? ChosenRows(table, request) : MainRows(table, request)];
            output.WriteLine(Heading(table));
            string unit = rows.Exists(DigestTable.IsRate) ? DigestTable.RateUnit : "";
            output.WriteLine($"{request.Confidence.Value * 100:0.############}% limits{unit}.");
            output.WriteLine();
            DigestTable.Write(output, rows, table);
            output.WriteLine();
        }

        if (!chosenByUser)
        {
            output.WriteLine("For every method and stratum, give --measure ID or --format csv.");
        }
    }

    private static string Heading(CountTable table)
    {
        string design = table.Design switch
        {
            Design.Registry => "Registry",
            Design.PersonTime => "Cohort with person-time",
            Design.ClosedCohort => "Closed cohort",
            _ => "Case-control study",
        };
        string strata = table.Strata.Count == 1 ? "1 stratum" : $"{table.Strata.Count:N0} strata";
        string cases = table.Counts.Total.Cases == 1 ? "1 case" : $"{table.Counts.Total.Cases:N0} cases";
        string reference = table.Levels.Count > 1 ? $" Reference: {CellText.Printable(table.Levels[0]!)}." : "";
        return $"{design}: {cases} in {strata}.{reference}";
    }

    /// <summary>A single stratum's own rows would only repeat the table's, unless they are all there is.</summary>
    private static IEnumerable<CatalogueRow> ChosenRows(CountTable table, CatalogueRequest request) => MethodCatalogue
        .Compute(table, request with { EachStratum = request.Measures is not null })
        .Where(row => row.Stratum is null || table.Strata.Count > 1 || row.Measure == "incidence-density");

    private static IEnumerable<CatalogueRow> MainRows(CountTable table, CatalogueRequest request) => MethodCatalogue
        .Compute(table, request with { Measures = MainMeasures(table), DefaultMethodsOnly = true, EachStratum = false })
        .Where(row => !row.Measure.EndsWith("-fraction", StringComparison.Ordinal) || IsTellingFraction(row, table));

    private static List<string> MainMeasures(CountTable table)
    {
        if (table.Design == Design.Registry)
        {
            return ["rate", "standardized-rate", "srr", "smr", "cumulative-risk"];
        }

        string noun = table.Design switch
        {
            Design.PersonTime => "rate",
            Design.ClosedCohort => "risk",
            _ => "odds",
        };
        string[] byStrata = table.Strata.Count == 1
            ? [$"{noun}-difference"]
            : [$"mh-{noun}-ratio", $"mh-{noun}-difference", "homogeneity"];
        string[] byLevels = (table.Levels.Count, table.Strata.Count) switch
        {
            ( > 2, _) => ["trend"],
            (_, > 1) => ["smr", "srr"],
            _ => [],
        };
        return
        [
            noun, $"{noun}-ratio", "etiologic-fraction", "preventive-fraction", "cumulative-risk", "cumulative-risk-ratio",
            "association", .. byStrata, .. byLevels,
        ];
    }

    /// <summary>Leaves out the fraction of the other direction, and that of all exposed levels where there is only one.</summary>
    private static bool IsTellingFraction(CatalogueRow row, CountTable table) =>
        (row.Exposure is not null || table.Levels.Count > 2)
        && row.Estimate?.Reason != UndefinedReason.OppositeDirection
        && (row.Measure == "etiologic-fraction" ? !(row.Estimate?.Value < 0) : row.Estimate?.Value > 0);
}
