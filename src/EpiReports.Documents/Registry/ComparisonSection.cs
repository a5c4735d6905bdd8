using EpiReports.Documents.Composing;
using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Documents.Registry;

/// <summary>Each group against the reference, with Fieller and test-based limits side by side.</summary>
internal sealed class ComparisonSection(RegistryView view)
{
    private readonly NumberFormat percent = view.Numbers.Fraction with { Suffix = "" };

    private string Reference => view.Definition.Reference ?? $"all other {Words.Plural(view.GroupNoun)} together";

    public IEnumerable<Block> Blocks()
    {
        NamedFinding[] rows = [.. (view.IsOverview ? ByGroup() : ByOutcome()).Where(row => row.Finding.Comparison is not null)];
        if (rows.Length == 0)
        {
            yield break;
        }

        string subject = view.IsOverview ? $"Each {view.GroupNoun}" : view.Group;
        yield return new Paragraph(
            $"{subject} is compared with {Reference}. "
            + $"Both ratios allow for age; above 1, the {view.GroupNoun} has the higher rate. "
            + $"The etiologic fraction is the share of the {view.Phrases.Cases} on both sides "
            + "that would not have occurred at the "
            + "reference’s rates; it is negative where there were fewer. It does not show a cause.",
            ParagraphStyle.Introduction);
        string rowHeader = view.IsOverview ? Words.Capitalised(view.GroupNoun) : "Outcome";
        yield return new Table($"{subject} against {Reference}", Columns(rowHeader), [.. rows.Select(RowOf)])
        {
            Subtitle = $"{(view.IsOverview ? $"{view.Outcome("")}, " : "")}{view.Period}, with {view.Phrases.Interval}s",
            Notes = ["Use the Fieller limits. Test-based limits are right only near no difference, and too narrow far from it."],
        };
    }

    private static Column[] Columns(string rowHeader)
    {
        const string Standardised = "Standardised\nrate ratio";
        const string MantelHaenszel = "Mantel-Haenszel rate ratio";
        const string Fraction = "Etiologic fraction, %";
        return
        [
            new(rowHeader, ColumnKind.Text),
            new("SRR", Group: Standardised),
            new("Interval", ColumnKind.Interval, Standardised),
            new("Ratio", Group: MantelHaenszel),
            new("Fieller", ColumnKind.Interval, MantelHaenszel),
            new("Test-based", ColumnKind.Interval, MantelHaenszel),
            new("p", Group: MantelHaenszel),
            new("%", Group: Fraction),
            new("Fieller", ColumnKind.Interval, Fraction),
            new("Test-based", ColumnKind.Interval, Fraction),
        ];
    }

    /// <summary>Test-based limits may be undefined where the estimate beside them is not, and then say why.</summary>
    private static Cell TestBased(Figure testBased, Figure main, NumberFormat format) =>
        main.Value is not null && testBased.Value is null
            ? FigureCells.NoLimits(testBased.Reason)
            : FigureCells.Limits(testBased, format);

    private IEnumerable<NamedFinding> ByGroup() =>
        view.Registry.Groups.Select(group => new NamedFinding(group, view.Registry.Finding(group: group)!));

    private IEnumerable<NamedFinding> ByOutcome()
    {
        IEnumerable<RegistryFinding?> findings = view.Registry.Outcomes
            .Select(outcome => view.Registry.Finding(outcome, view.Group))
            .Concat(view.Sexes.Skip(1).Append("").Select(sex => view.Registry.Finding("", view.Group, sex)));
        return findings.OfType<RegistryFinding>().Select(finding => new NamedFinding(
            Labels.Result(view.Outcome(finding.Outcome), "", finding.Sex),
            finding,
            finding is { Outcome: "", Sex: "" } ? RowKind.Total : RowKind.Plain));
    }

    private Row RowOf(NamedFinding row)
    {
        GroupComparison comparison = row.Finding.Comparison!;
        NumberFormat ratio = view.Numbers.Ratio;
        Cell[] cells =
        [
            view.Cells.Label(row.Name, comparison.Marks),
            FigureCells.Value(comparison.Srr, ratio),
            FigureCells.Limits(comparison.Srr, ratio),
            FigureCells.Value(comparison.RateRatio, ratio),
            FigureCells.Limits(comparison.RateRatio, ratio),
            TestBased(comparison.RateRatioTestBased, comparison.RateRatio, ratio),
            view.Cells.P(comparison.Association),
            FigureCells.Value(comparison.EtiologicFraction, percent),
            FigureCells.Limits(comparison.EtiologicFraction, percent),
            TestBased(comparison.EtiologicFractionTestBased, comparison.EtiologicFraction, percent),
        ];
        return new Row(cells, row.Kind);
    }
}
