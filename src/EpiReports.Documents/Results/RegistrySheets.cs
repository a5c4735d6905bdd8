using EpiReports.Documents.Composing;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Documents.Results;

/// <summary>A registry's tables in the workbook, with every outcome, group and sex. A sheet with no rows is left out.</summary>
internal sealed class RegistrySheets(WorkbookWriter book, PublishedRegistry registry, Composer composer)
{
    private const string All = "All";

    private static readonly SheetColumn Note = new("Note", 24, IsText: true);
    private static readonly SheetColumn PersonYears = new("Person-years", 15);

    private readonly NumberStyle numbers = composer.Numbers;
    private readonly SheetColumn cases = new(Words.Capitalised(composer.Phrases.Cases), 11);
    private readonly bool hasUnknownAges = registry.Findings.Any(finding => finding.CasesOfKnownAge is not null);

    private SheetColumn[] Keys =>
    [
        new("Outcome", WidthFor(registry.Outcomes), IsText: true),
        new(Words.Capitalised(Labels.GroupNoun(registry.GroupColumn)), WidthFor(registry.Groups), IsText: true),
        new("Sex", WidthFor(registry.Sexes), IsText: true),
    ];

    public void Write()
    {
        WriteFindings("For review", [.. registry.Findings.Where(finding => finding.Marks.HasFlag(Marks.Review))]);
        WriteFindings("Outcomes", [.. registry.Findings.Where(finding => finding.Group.Length == 0)]);
        WriteFindings("Groups", [.. registry.Findings.Where(finding => finding.Group.Length > 0)]);
        WriteComparisons([.. registry.Findings.Where(finding => finding.Comparison is not null)]);
        WriteTrends();
        WriteChanges();
        WriteAges();
    }

    private static double WidthFor(IEnumerable<string> labels) =>
        Math.Clamp(labels.Append("").Max(label => label.Length) + 2, 11, 40);

    private static SheetColumn[] Estimate(string name) => [new(name, 14), new($"{name}: lower", 14), new($"{name}: upper", 14)];

    private static SheetColumn[] TwoLimits(string name) =>
    [
        new(name, 16), new($"{name}: Fieller lower", 16), new($"{name}: Fieller upper", 16),
        new($"{name}: test-based lower", 16), new($"{name}: test-based upper", 16),
    ];

    private WorkbookWriter Key(string outcome, string group, string sex) =>
        book.Text(outcome.Length > 0 ? outcome : All).Text(group.Length > 0 ? group : All).Text(sex.Length > 0 ? sex : All);

    private void WriteFindings(string name, RegistryFinding[] findings)
    {
        if (findings.Length == 0)
        {
            return;
        }

        SheetColumn[] ofKnownAge = hasUnknownAges ? [new($"{cases.Header} of known age")] : [];
        book.StartSheet(
            name,
            [
                .. Keys, cases, .. ofKnownAge, PersonYears, new("Expected"), .. Estimate(composer.Phrases.Smr),
                .. Estimate($"Standardised rate {composer.Phrases.Per}"), .. Estimate($"Crude rate {composer.Phrases.Per}"),
                .. Estimate("Risk to age 74, %"), Note,
            ]);
        foreach (RegistryFinding finding in findings)
        {
            Key(finding.Outcome, finding.Group, finding.Sex).Value(finding.Cases, numbers.Count);
            if (hasUnknownAges)
            {
                book.Value(finding.Observed, numbers.Count);
            }

            book.Value(finding.PersonYears, numbers.PersonYears)
                .Value(finding.Expected, numbers.Expected)
                .Estimate(finding.Smr, numbers.Ratio)
                .Estimate(finding.StandardizedRate, numbers.Rate)
                .Estimate(finding.CrudeRate, numbers.Rate)
                .Estimate(finding.CumulativeRisk, numbers.Risk)
                .EndRow(finding.Observed.IsHidden, finding.Marks);
        }
    }

    private void WriteComparisons(RegistryFinding[] findings)
    {
        if (findings.Length == 0)
        {
            return;
        }

        book.StartSheet(
            "Comparison",
            [
                .. Keys, .. Estimate("Standardised rate ratio"), .. TwoLimits("Mantel-Haenszel rate ratio"),
                .. TwoLimits("Etiologic fraction, %"), new("Chi-square"), new("p", 9), Note,
            ]);
        foreach (RegistryFinding finding in findings)
        {
            GroupComparison comparison = finding.Comparison!;
            Key(finding.Outcome, finding.Group, finding.Sex)
                .Estimate(comparison.Srr, numbers.Ratio)
                .Estimate(comparison.RateRatio, numbers.Ratio)
                .Limits(comparison.RateRatioTestBased, numbers.Ratio)
                .Estimate(comparison.EtiologicFraction, numbers.Fraction)
                .Limits(comparison.EtiologicFractionTestBased, numbers.Fraction)
                .Number(comparison.Association.Statistic, numbers.Statistic)
                .P(comparison.Association.P, numbers)
                .EndRow(comparison.RateRatio.IsHidden, comparison.Marks);
        }
    }

    private void WriteTrends()
    {
        SheetColumn[] rate = Estimate($"Standardised rate {composer.Phrases.Per}");
        book.StartSheet("Trends", [.. Keys, new("Year", 9), cases, .. rate, Note]);
        foreach (Trend trend in registry.Trends)
        {
            foreach (TrendYear year in trend.Years)
            {
                Key(trend.Outcome, trend.Group, trend.Sex)
                    .Whole(year.Year)
                    .Value(year.Cases, numbers.Count)
                    .Estimate(year.StandardizedRate, numbers.Rate)
                    .EndRow(year.Cases.IsHidden, year.Marks);
            }
        }
    }

    private void WriteChanges()
    {
        book.StartSheet("Annual change", [.. Keys, .. Estimate("Change a year, %"), Note]);
        foreach (Trend trend in registry.Trends)
        {
            Figure change = trend.AnnualPercentChange;
            Key(trend.Outcome, trend.Group, trend.Sex).Estimate(change, numbers.Change).EndRow(change.IsHidden, Marks.None);
        }
    }

    private void WriteAges()
    {
        SheetColumn[] keys = [Keys[^1], new("Age", 10, IsText: true)];
        book.StartSheet("Ages", [.. keys, cases, PersonYears, .. Estimate($"Rate {composer.Phrases.Per}"), Note]);
        foreach (AgeSpecificRate rate in registry.AgeSpecificRates)
        {
            book.Text(rate.Sex.Length > 0 ? rate.Sex : All)
                .Text(rate.Band.ToString())
                .Value(rate.Cases, numbers.Count)
                .Value(rate.PersonYears, numbers.PersonYears)
                .Estimate(rate.Rate, numbers.Rate)
                .EndRow(rate.Cases.IsHidden, rate.Marks);
        }
    }
}
