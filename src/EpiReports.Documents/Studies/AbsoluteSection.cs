using EpiReports.Documents.Content;

namespace EpiReports.Documents.Studies;

/// <summary>The rates and risks that a case-control study gives when its source population is known (Miettinen 1976).</summary>
internal sealed class AbsoluteSection(StudyComposer study)
{
    private const string OnLimits =
        "The levels have only test-based limits, which are too narrow for a level with few controls or an extreme rate.";

    public static Measure Density { get; } = new("incidence-density", "wald-log", "Rate");

    private static Measure Risk { get; } = new("cumulative-risk", "wald-log", "Risk");

    private static Measure RiskRatio { get; } = new("cumulative-risk-ratio", StudyMeasures.TestBased, "Risk ratio");

    private static Measure RiskDifference { get; } = RiskRatio with { Id = "cumulative-risk-difference", Name = "Difference" };

    public static bool Applies(StudyComposer study) =>
        study.Outcomes.Any(outcome => outcome.Find(Density, "", outcome.Analysis.Strata[0]) is not null);

    public IEnumerable<Block> Blocks() => Applies(study) ? study.ForEachOutcome(BlocksOf).Prepend(Introduction()) : [];

    private static Paragraph Introduction() => new(
        "The cases and person-years of the whole population give its rate in each stratum. Each level’s share of the cases "
        + "and of the controls then gives that level’s rate.",
        ParagraphStyle.Introduction);

    private static Measure Of(Measure whole, string level) =>
        level.Length > 0 ? whole with { Method = StudyMeasures.TestBased } : whole;

    private static string NameOf(string level) => level.Length > 0 ? level : "Whole population";

    private IEnumerable<Block> BlocksOf(StudyOutcome outcome)
    {
        if (DensityChart.Of(outcome, Density with { Method = StudyMeasures.TestBased }) is { } chart)
        {
            yield return chart;
        }

        yield return Densities(outcome);
        if (outcome.Find(Risk) is not null)
        {
            yield return Risks(outcome);
        }
    }

    private Table Densities(StudyOutcome outcome)
    {
        string[] levels = ["", .. outcome.Analysis.Levels];
        IEnumerable<Row> rows = outcome.Analysis.Strata.Select(stratum => new Row(
        [
            StudyOutcome.StratumName(stratum),
            .. levels.SelectMany(level => DensityCells(outcome, level, stratum)),
        ]));
        return new Table(
            outcome.Titled($"rates {study.Phrases.Per} person-years"),
            [new("Stratum", ColumnKind.Text), .. levels.SelectMany(level => Columns(Density, NameOf(level)))],
            [.. rows])
        {
            Notes = [OnLimits],
        };
    }

    private Table Risks(StudyOutcome outcome)
    {
        Row RowOf(string level)
        {
            Measure risk = Of(Risk, level);
            Measure[] measures = outcome.Compared.Contains(level) ? [risk, RiskRatio, RiskDifference] : [risk];
            return new Row(
                [
                    outcome.Label(level.Length > 0 ? outcome.LevelName(level) : NameOf(level), measures[0], level),
                    .. measures.SelectMany(measure => new[] { outcome.Value(measure, level), outcome.Limits(measure, level) }),
                ],
                level.Length > 0 ? RowKind.Plain : RowKind.Total);
        }

        return new Table(
            outcome.Titled("cumulative risk over all the strata"),
            [new("Exposure", ColumnKind.Text), .. Columns(Risk), .. Columns(RiskRatio), .. Columns(RiskDifference)],
            [.. outcome.Analysis.Levels.Append("").Select(RowOf)])
        {
            Subtitle = "The chance of becoming a case for someone who lives through every stratum of age.",
            Notes = [OnLimits],
        };
    }

    // A row holds several levels here, so the mark of few cases goes on the rate itself.
    private static Cell[] DensityCells(StudyOutcome outcome, string level, string stratum)
    {
        Measure density = Of(Density, level);
        Footnote? unreliable = outcome.Label("", density, level, stratum).SecondNote;
        return [outcome.Value(density, level, stratum) with { SecondNote = unreliable }, outcome.Limits(density, level, stratum)];
    }

    private Column[] Columns(Measure measure, string? group = null) =>
        [new(measure.Name, Group: group), new(study.Phrases.Interval, ColumnKind.Interval, group)];
}
