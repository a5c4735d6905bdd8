using EpiReports.Files.Tables.Cells;
using EpiReports.Statistics;
using EpiReports.Surveillance.Catalogue;

namespace EpiReports.Cli.Estimation;

/// <summary>Lays rows out in aligned columns, rounded to four digits, with the reason for each one that is undefined.</summary>
internal static class DigestTable
{
    public const string RateUnit = "; rates per 100,000 person-years";

    private const double Per = 100_000;
    private const string Dash = "-";

    public static bool IsRate(CatalogueRow row) => row.Measure
        is "rate" or "rate-difference" or "mh-rate-difference" or "mn-rate-difference"
        or "standardized-rate" or "standardized-rate-difference" or "incidence-density";

    public static void Write(TextWriter output, List<CatalogueRow> rows, CountTable table)
    {
        bool showStrata = rows.Exists(row => row.Stratum is not null);
        string[] labels = showStrata ? ["measure", "method", "exposure", "stratum"] : ["measure", "method", "exposure"];
        string[] Line(CatalogueRow row) =>
            [.. LabelsOf(row, table)[..labels.Length], .. row.Test is { } test ? Statistic(test) : Limits(row)];

        List<string[]> estimates = [.. rows.Where(row => row.Test is null).Select(Line)];
        List<string[]> tests = [.. rows.Where(row => row.Test is not null).Select(Line)];
        WriteAligned(output, [.. labels, "estimate", "lower", "upper", ""], estimates);
        if (estimates.Count > 0 && tests.Count > 0)
        {
            output.WriteLine();
        }

        WriteAligned(output, ["test", .. labels[1..], "chi-square", "df", "p", ""], tests);
    }

    private static string[] LabelsOf(CatalogueRow row, CountTable table) =>
    [
        row.IsCrude && row.Test is null && table.Strata.Count > 1 ? $"{row.Measure} (crude)" : row.Measure,
        row.Method,
        CellText.Printable(row.Exposure ?? "(all)"),
        CellText.Printable(row.Stratum ?? "(all)"),
    ];

    private static string[] Limits(CatalogueRow row)
    {
        Estimate estimate = row.Estimate!.Value.Times(IsRate(row) ? Per : 1);
        string value = Rounded(estimate.Value, "infinite");
        return [value, Rounded(estimate.Lower), Rounded(estimate.Upper), estimate.Reason.Describe()];
    }

    private static string[] Statistic(ChiSquareTest test) => test.IsDefined
        ? [$"{test.Statistic:F2}", $"{test.DegreesOfFreedom}", test.P < 0.001 ? "<0.001" : $"{test.P:F3}", ""]
        : [Dash, Dash, Dash, test.Reason.Describe()];

    private static string Rounded(double? number, string infinite = "no limit") => number switch
    {
        null => Dash,
        0 => "0",
        double.PositiveInfinity or double.NegativeInfinity => infinite,
        double value when Math.Abs(value) is < 1e-9 or >= 1e12 => $"{value:0.000e0}",
        double value => value.ToString($"F{Math.Max(0, 3 - (int)Math.Floor(Math.Log10(Math.Abs(value))))}", provider: null),
    };

    /// <summary>The three numbers before the last column are set to the right.</summary>
    private static void WriteAligned(TextWriter output, string[] header, List<string[]> lines)
    {
        if (lines.Count == 0)
        {
            return;
        }

        lines.Insert(0, header);
        int[] widths = [.. header.Select((_, column) => lines.Max(line => line[column].Length))];
        bool IsNumber(int column) => column >= header.Length - 4 && column < header.Length - 1;

        foreach (string[] line in lines)
        {
            IEnumerable<string> cells =
                line.Select((cell, i) => IsNumber(i) ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]));
            output.WriteLine(string.Join("  ", cells).TrimEnd());
        }
    }
}
