using EpiReports.Documents.Composing;
using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Documents.Studies;

/// <summary>A study's first page: key figures, the main results in sentences, and one table of them.</summary>
internal sealed class StudySummary
{
    private const int MostResults = 6;
    private const int MostCautions = 3;

    private readonly StudyComposer study;
    private readonly StudyMeasures measures;
    private readonly StudyFinding[] results;
    private readonly StudyFinding[] cautions;

    public StudySummary(StudyComposer study)
    {
        this.study = study;
        measures = study.Measures;
        StudyFindings[] findings = [.. study.Outcomes.Select(outcome => new StudyFindings(study, outcome))];
        results = [.. findings.SelectMany(outcome => outcome.Results())];
        cautions = [.. findings.SelectMany(outcome => outcome.Cautions())];
    }

    public IEnumerable<StudyFinding> Findings => results.Concat(cautions);

    public string Headline => study.Outcomes switch
    {
        [var only] when study.Study.HasExpected || only.Compared.Count == 0 => results[0].Text,
        [{ Compared: [.., var highest] } only] =>
            $"The {measures.Quantity} ratio of {only.Against(highest)} is {only.Phrase(measures.Main, highest)}.",
        _ => $"The report has results for {Words.Spelt(study.Outcomes.Count, "outcome")}.",
    };

    public IEnumerable<Block> Blocks()
    {
        yield return new KeyFigures([.. (study.Outcomes is [var only] ? KeyFiguresOf(only) : KeyFiguresOfSeveral()).Take(4)]);
        foreach (StudyFinding finding in results.Take(MostResults).Concat(cautions.Take(MostCautions)))
        {
            yield return new Notice(finding.Title, finding.Text, finding.IsCaution);
        }

        string onResults = results.Length > MostResults ? " The table below has every comparison." : "";
        string onCautions = cautions.Length > MostCautions
            ? $" The estimates section has {Words.Spelt(cautions.Length - MostCautions, "more caution")} of these kinds."
            : "";
        yield return new Paragraph(
            $"An interval allows for chance alone, and not for bias or for what the strata leave out.{onResults}{onCautions}",
            ParagraphStyle.Note);
    }

    public IEnumerable<Block> Overview()
    {
        if (study.Outcomes.All(outcome => outcome.Compared.Count == 0))
        {
            yield break;
        }

        string ratio = Words.Capitalised($"{measures.Quantity} ratio");
        yield return ForestTables.Fitted(new Table(
            $"{ratio} of each level against the reference",
            [
                new("Exposure", ColumnKind.Text),
                study.CasesColumn(),
                new(measures.Denominator.Name),
                new("Crude ratio"),
                .. study.PlottedColumns("Adjusted ratio"),
            ],
            [.. study.Outcomes.SelectMany(OverviewRows)])
        {
            Subtitle = $"Adjusted for {study.AdjustedFor} by the Mantel-Haenszel method, with Fieller limits.",
        });
    }

    /// <summary>The cautions that the first page had no room for.</summary>
    public IEnumerable<Block> FurtherCautions() =>
        cautions.Skip(MostCautions).Select(caution => new Notice(caution.Title, caution.Text, Alert: true));

    private IEnumerable<Row> OverviewRows(StudyOutcome outcome)
    {
        if (study.Outcomes.Count > 1)
        {
            yield return Row.Subheading(outcome.Analysis.Outcome);
        }

        foreach (string level in outcome.Analysis.Levels)
        {
            Cell[] ratios = level == outcome.Analysis.Reference
                ? []
                : [outcome.Value(measures.Crude, level), .. outcome.Plotted(measures.Main, level)];
            Cell label = outcome.Label(outcome.LevelName(level), measures.Main, level);
            yield return new Row([label, .. outcome.Counts(level), .. ratios]);
        }
    }

    private IEnumerable<KeyFigure> KeyFiguresOf(StudyOutcome outcome)
    {
        string? expected = study.Study.HasExpected ? $"{outcome.Count(StudyMeasures.Expected).Text} expected" : null;
        string cases = study.CasesColumn().Header.ToLowerInvariant();
        yield return Key(outcome, StudyMeasures.Cases, "", cases) with { Detail = expected };
        yield return Key(outcome, measures.Denominator, "", measures.Denominator.Name.ToLowerInvariant());
        if (study.Study.HasExpected)
        {
            yield return Key(outcome, StudyMeasures.ExternalSmr, "", $"{study.Phrases.Smr}, outside rates");
        }

        if (outcome.Compared is not [.., var highest])
        {
            Measure frequency = measures.Frequency!;
            string unit = frequency.Id == "rate" ? $"{study.Phrases.Per} person-years" : "risk";
            yield return Key(outcome, frequency, outcome.Analysis.Reference, unit);
            yield break;
        }

        yield return Key(outcome, measures.Main, highest, $"{measures.Quantity} ratio, {highest}");

        // Test-based limits never stand alone, and they are all that a case-control study's fraction has.
        if (outcome.Figure(measures.Fraction).Value > 0)
        {
            KeyFigure fraction = Key(outcome, measures.Fraction, "", "etiologic fraction");
            yield return measures.Fraction.Method == StudyMeasures.TestBased ? fraction with { Detail = null } : fraction;
        }
    }

    private IEnumerable<KeyFigure> KeyFiguresOfSeveral() =>
    [
        new(Words.Plain(study.Outcomes.Count), "outcomes"),
        new(Text(study.Study.Accounting.Returned.Cases, study.Numbers.Count), $"{study.Phrases.Cases}, all outcomes added"),
        new(Words.Plain(study.Outcomes.Sum(outcome => outcome.Compared.Count)), "comparisons", "with the reference level"),
    ];

    private static KeyFigure Key(StudyOutcome outcome, Measure measure, string level, string label)
    {
        Figure figure = outcome.Figure(measure, level);
        string? limits = figure is { Value: not null, Lower: not null } ? $"({outcome.Limits(measure, level).Text})" : null;
        return new KeyFigure(Text(figure, outcome.FormatOf(measure)), label, figure.Value is null ? figure.Reason : limits);
    }

    private static string Text(Figure figure, NumberFormat format) =>
        figure.IsHidden ? "withheld" : FigureCells.Value(figure, format).Text;
}
