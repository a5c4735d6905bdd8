using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Documents.Studies;

/// <summary>Each level's own figures, then every estimate and test of each level against the reference.</summary>
internal sealed class EstimatesSection(StudyComposer study)
{
    private const string OnTestBased =
        "Test-based limits are right only near “no difference”. Further from it they are too narrow, even with much data.";

    private const string OnMissingRates =
        "Some strata hold only one of the two levels. Wider strata would give the missing figures.";

    private readonly StudyMeasures measures = study.Measures;
    private readonly LevelTables levels = new(study);

    private string RecommendedMethods => study.Study.Definition.Design switch
    {
        Design.PersonTime => "Recommended limits are Fieller’s, but exact for the crude ratio, on the log scale for the SRR, "
            + "and score limits for the crude difference and for Miettinen-Nurminen.",
        _ => "Recommended limits are Fieller’s, but score limits for crude figures and for Miettinen-Nurminen.",
    };

    public IEnumerable<Block> Blocks() => study.ForEachOutcome(BlocksOf);

    private IEnumerable<Block> BlocksOf(StudyOutcome outcome)
    {
        if (study.Study.HasExpected)
        {
            yield return ForestTables.Fitted(levels.AgainstOutsideRates(outcome));
        }

        if (outcome.Analysis.SinceEntryBands.Count > 0)
        {
            yield return levels.BySinceEntry(outcome);
        }

        if (measures.Frequency is { } frequency)
        {
            yield return levels.Frequencies(outcome, frequency);
        }

        foreach (Table table in ForestTables.OnOneAxis([.. outcome.Compared.Select(level => Comparison(outcome, level))]))
        {
            yield return table;
        }

        if (outcome.Compared.Count > 0)
        {
            yield return Tests(outcome);
        }
    }

    private Table Comparison(StudyOutcome outcome, string level)
    {
        var rows = new List<Row>();
        foreach (var (heading, group) in measures.Comparisons)
        {
            rows.Add(Row.Subheading(heading));
            rows.AddRange(group.Where(measure => IsSound(outcome, measure)).Select(measure => RowOf(outcome, measure, level)));
        }

        rows.Add(Row.Subheading($"Share of all {study.CasesColumn().Header.ToLowerInvariant()}"));
        rows.Add(RowOf(outcome, FractionOf(outcome, level), level));
        if (outcome.Compared.Count > 1 && level == outcome.Compared[^1])
        {
            Measure joint = FractionOf(outcome, "");
            rows.Add(RowOf(outcome, joint with { Name = $"{joint.Name}, all levels" }, ""));
        }

        Column[] columns =
        [
            new("Measure", ColumnKind.Text),
            new("Estimate"),
            new("Recommended", ColumnKind.Interval, study.Phrases.Interval),
            new("Test-based", ColumnKind.Interval, study.Phrases.Interval),
            new("Each ratio and its recommended interval", ColumnKind.Forest),
        ];
        string unit = measures.Quantity == "rate" ? $" Differences are {study.Phrases.Per} person-years." : "";
        return new Table(outcome.Titled($"exposure {outcome.Against(level)}"), columns, rows)
        {
            Subtitle = $"Adjusted figures allow for {study.AdjustedFor}. The main estimate is in bold.{unit}",
            Notes = [RecommendedMethods, OnTestBased, .. LacksRates(outcome, level) ? [OnMissingRates] : Array.Empty<string>()],
        };
    }

    private bool LacksRates(StudyOutcome outcome, string level) =>
        outcome.Figure(measures.Main, level).Value is > 0 and < double.PositiveInfinity
        && measures.Comparisons.SelectMany(group => group.Measures)
            .Any(measure => measure.Id is "smr" or "srr" && outcome.Figure(measure, level) is { IsHidden: false, Value: null });

    // The Miettinen-Nurminen odds ratio is biased in matched sets, however many there are (Sato 1990, Introduction).
    private static bool IsSound(StudyOutcome outcome, Measure measure) => measure.Id != "mn-odds-ratio" || !outcome.HasThinStrata;

    private Measure FractionOf(StudyOutcome outcome, string level) =>
        outcome.Figure(StudyMeasures.PreventiveFraction, level).Value > 0 ? StudyMeasures.PreventiveFraction : measures.Fraction;

    private Row RowOf(StudyOutcome outcome, Measure measure, string level)
    {
        bool isMain = measure == measures.Main;
        Cell recommended = measure.Method == StudyMeasures.TestBased && outcome.Figure(measure, level).Value is not null
            ? new Cell(NumberFormat.Dash, new Footnote("This measure has only test-based limits."))
            : outcome.Limits(measure, level);
        return new Row(
            [
                outcome.Label(measure.Name, measure, level),
                outcome.Value(measure, level),
                recommended,
                outcome.Limits(measure with { Method = StudyMeasures.TestBased }, level),
                measure.IsRatio ? outcome.Forest(measure, level, marker: isMain ? Marker.Diamond : Marker.Dot) : Cell.Empty,
            ],
            isMain ? RowKind.Total : RowKind.Plain);
    }

    private static Table Tests(StudyOutcome outcome)
    {
        Measure[] tests = outcome.HasThinStrata || outcome.Analysis.Strata.Count == 1
            ? [StudyMeasures.Association]
            : [StudyMeasures.Association, StudyMeasures.Homogeneity];
        List<Row> rows =
        [
            .. from test in tests
               from level in outcome.Compared
               select new Row([test.Name, outcome.Against(level), .. outcome.Test(outcome.Find(test, level)!.Value.Test!.Value)]),
        ];
        if (outcome.Compared.Count > 1 && outcome.Find(StudyMeasures.Trend)?.Test is { } trend)
        {
            rows.Add(new Row([StudyMeasures.Trend.Name, "all, in rising order", .. outcome.Test(trend)]));
        }

        Column[] columns =
        [
            new("Hypothesis", ColumnKind.Text),
            new("Levels", ColumnKind.Text),
            new("Chi-square"),
            new("Degrees\u00A0of freedom"),
            new("p"),
        ];
        return new Table(outcome.Titled("tests"), columns, rows)
        {
            Subtitle = "A small p says that data like these would be rare if the hypothesis were true.",
            Notes = outcome.HasThinStrata ? ["The strata are too thin to test whether they agree."] : [],
        };
    }
}
