using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Documents.Wording;

/// <summary>
/// The format of each measure in one report. The pages print by it and, where small counts are hidden, the CSV and the
/// workbook round by it.
/// </summary>
internal sealed class NumberStyle
{
    private static readonly NumberFormat TwoDecimals = new(2);

    public NumberStyle(PublishedReport report)
    {
        bool registry = report is PublishedRegistry;
        double per = report.Definition.Per;
        Expected = new NumberFormat(registry ? 1 : 2);
        Ratio = registry || report.Rows().Any(row => row.IsHidden) ? TwoDecimals : new NumberFormat(3);
        Rate = new NumberFormat(DecimalsFor(TypicalRate(report) * per), per);
    }

    public NumberFormat Count { get; } = NumberFormat.Whole;

    public NumberFormat PersonYears { get; } = NumberFormat.Whole;

    public NumberFormat Expected { get; }

    /// <summary>Two decimals; but three in a study, whose readers compare methods, unless it has hidden counts.</summary>
    public NumberFormat Ratio { get; }

    /// <summary>Rates and their differences, in the definition's unit.</summary>
    public NumberFormat Rate { get; }

    /// <summary>Risks, cumulative rates and their differences, in per cent.</summary>
    public NumberFormat Risk { get; } = new(2, 100, "%");

    /// <summary>Etiologic and preventive fractions, in per cent.</summary>
    public NumberFormat Fraction { get; } = new(1, 100, "%") { MayBeNegative = true };

    /// <summary>The annual percent change, which is in per cent already.</summary>
    public NumberFormat Change { get; } = new(1, 1, "%") { MayBeNegative = true, Signed = true };

    public NumberFormat Statistic { get; } = new(2);

    /// <summary>Print it with <see cref="PValue"/>.</summary>
    public NumberFormat P { get; } = new(3);

    /// <summary>"0.042" or "&lt;0.001".</summary>
    public string PValue(double p) => P.TextAboveZero(Math.Max(p, double.Epsilon));

    /// <summary>The format of a measure, by its id in results.csv.</summary>
    public NumberFormat Of(string measure) => measure switch
    {
        "expected" or "expected-since-entry" => Expected,
        "source-person-years" => PersonYears,
        "external-smr" => TwoDecimals,
        "annual-percent-change" => Change,
        "smr" or "srr" => Ratio,
        _ when measure.StartsWith("person-years", StringComparison.Ordinal) => PersonYears,
        _ when measure.StartsWith("cases", StringComparison.Ordinal) => Count,
        _ when Has(measure, "ratio") => Ratio,
        _ when Has(measure, "fraction") => Fraction,
        _ when Has(measure, "risk") || Has(measure, "cumulative") => Risk,
        _ when Has(measure, "rate") || Has(measure, "density") => Rate,
        _ => Count,
    };

    private static bool Has(string measure, string word) => measure.Contains(word, StringComparison.Ordinal);

    /// <summary>Enough for three significant digits, and at least one.</summary>
    private static int DecimalsFor(double typical) =>
        typical > 0 ? Math.Clamp(2 - (int)Math.Floor(Math.Log10(typical)), 1, 8) : 1;

    private static double TypicalRate(PublishedReport report)
    {
        if (report is not PublishedRegistry registry)
        {
            var rates = report.Rows().Where(row => row.Measure is "rate" or "incidence-density");
            return Median(rates.Select(row => row.Figure));
        }

        // Three digits for the total and two for the middle outcome. Finer than 0.01 per 100,000 would be noise.
        double middle = Median(registry.Outcomes.Prepend("").Select(outcome => registry.Finding(outcome)!.StandardizedRate));
        double total = registry.Finding()!.StandardizedRate.Value ?? middle;
        return Math.Max(Math.Min(total, 10 * middle), 1.1e-5);
    }

    /// <summary>Of the figures that are shown and above zero; 0 if there are none.</summary>
    private static double Median(IEnumerable<Figure> figures)
    {
        double[] shown = [.. figures.Select(figure => figure.Value ?? 0).Where(value => value > 0 && double.IsFinite(value))];
        Array.Sort(shown);
        return shown.Length == 0 ? 0 : shown[shown.Length / 2];
    }
}
