using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Studies;

namespace EpiReports.Documents.Studies;

/// <summary>The counts and the ratio of each stratum, in a forest plot that ends in the summary's diamond.</summary>
internal sealed class StrataSection(StudyComposer study)
{
    private const string OnThinStrata = "The strata are thin, so their own ratios say little.";

    private readonly StudyMeasures measures = study.Measures;

    public IEnumerable<Block> Blocks() => study.ForEachOutcome(BlocksOf);

    private IEnumerable<Block> BlocksOf(StudyOutcome outcome)
    {
        IReadOnlyList<string> strata = outcome.Analysis.Strata;
        if (IsAllWithheld(outcome))
        {
            return [new Paragraph("The strata’s own counts are too small to print. The adjusted figures use them all.")];
        }

        if (strata.Count > StudyAnalysis.MostStrataEstimated)
        {
            return [new Paragraph($"The {Words.Plain(strata.Count)} strata are too many to print. See results.csv.")];
        }

        return outcome.Compared.Count > 0
            ? ForestTables.OnOneAxis([.. outcome.Compared.Select(level => Comparison(outcome, level))])
            : [new LevelTables(study).ByStratum(outcome, measures.Frequency!)];
    }

    private static bool IsAllWithheld(StudyOutcome outcome)
    {
        double?[] cases =
        [
            .. from level in outcome.Analysis.Levels.DefaultIfEmpty("")
               from stratum in outcome.Analysis.Strata
               let row = outcome.Find(StudyMeasures.Cases, level, stratum)
               where row is not null
               select row.Value.Figure.Value,
        ];
        return cases.Length == 0 || (cases.Contains(null) && !cases.Any(count => count > 0));
    }

    private Table Comparison(StudyOutcome outcome, string level)
    {
        string[] pair = [level, outcome.Analysis.Reference];

        Cell[] Cells(string label, string stratum) =>
        [
            outcome.Label(label, measures.Crude, level, stratum),
            .. pair.SelectMany(side => outcome.Counts(side, stratum)),
            .. outcome.Plotted(measures.Crude, level, stratum),
        ];

        Row[] rows =
        [
            .. from stratum in outcome.Analysis.Strata
               where pair.Any(side => outcome.Find(StudyMeasures.Cases, side, stratum) is not null)
               select new Row(Cells(StudyOutcome.StratumName(stratum), stratum)),
            new(Cells("All, crude", ""), RowKind.Total),
            new(
                [
                    outcome.Label("All, adjusted", measures.Main, level),
                    .. Enumerable.Repeat(Cell.Empty, 2 * pair.Length),
                    .. outcome.Plotted(measures.Main, level, marker: Marker.Diamond),
                ],
                RowKind.Total),
        ];
        Column[] columns =
        [
            new("Stratum", ColumnKind.Text),
            .. pair.SelectMany(side => new[] { study.CasesColumn(side), new Column(measures.Denominator.Name, Group: side) }),
            .. study.PlottedColumns(measures.Crude.Name),
        ];
        string strata = study.Study.Definition.FollowUp is null ? "" : $"A stratum is one combination of {study.AdjustedFor}. ";
        return new Table(outcome.Titled($"exposure {outcome.Against(level)} in each stratum"), columns, rows)
        {
            Subtitle = $"{strata}The diamond is the {measures.Main.Name} with its interval.",
            Notes = outcome.HasThinStrata ? [OnThinStrata] : [],
        };
    }
}
