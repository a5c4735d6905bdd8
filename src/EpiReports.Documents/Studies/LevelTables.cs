using EpiReports.Documents.Content;
using EpiReports.Surveillance.Studies;

namespace EpiReports.Documents.Studies;

/// <summary>The tables of a cohort that need no reference level: its own rates or risks, and its expected cases.</summary>
internal sealed class LevelTables(StudyComposer study)
{
    private const string Everyone = "Whole cohort";

    private readonly StudyMeasures measures = study.Measures;

    public Table Frequencies(StudyOutcome outcome, Measure frequency)
    {
        IEnumerable<Row> rows = outcome.Analysis.Levels.DefaultIfEmpty("").Select(level => new Row(
        [
            outcome.Label(level.Length > 0 ? outcome.LevelName(level) : Everyone, frequency, level),
            .. outcome.Counts(level),
            outcome.Value(frequency, level),
            outcome.Limits(frequency, level),
        ]));
        Column[] columns = [.. CountColumns("Exposure"), .. FrequencyColumns(frequency)];
        return new Table(outcome.Titled($"crude {frequency.Id}s"), columns, [.. rows]);
    }

    public Table AgainstOutsideRates(StudyOutcome outcome) => new(
        outcome.Titled($"{study.Phrases.Cases} against the outside rates"),
        [.. CountColumns("Exposure"), .. ExpectedColumns()],
        [
            .. outcome.Analysis.Levels.Select(level => new Row(Observed(outcome, level, level, ""))),
            new Row(Observed(outcome, Everyone, "", ""), RowKind.Total),
        ])
    {
        Subtitle = $"The {study.Phrases.Smr} is the {study.Phrases.Cases} divided by the number expected at the outside rates.",
    };

    public Table BySinceEntry(StudyOutcome outcome)
    {
        var rows = new List<Row>();
        foreach (string level in outcome.Analysis.Levels.Prepend(""))
        {
            if (outcome.Analysis.Levels.Count > 0)
            {
                rows.Add(Row.Subheading(level.Length > 0 ? $"Exposure “{level}”" : Everyone));
            }

            rows.AddRange(
                from band in outcome.Analysis.SinceEntryBands
                let stratum = StudyAnalysis.SinceEntry(band)
                where outcome.Find(SinceEntry(StudyMeasures.Cases), level, stratum) is not null
                select new Row(Observed(outcome, StudyOutcome.StratumName(band), level, stratum, SinceEntry)));
        }

        Column[] columns = [.. CountColumns("Years since entry"), .. ExpectedColumns()];
        return Plotted(new Table(outcome.Titled($"{study.Phrases.Cases} by time since entry"), columns, rows));
    }

    /// <summary>The strata of a cohort that has no levels to compare.</summary>
    public Table ByStratum(StudyOutcome outcome, Measure frequency)
    {
        string level = outcome.Analysis.Reference;
        IEnumerable<Row> rows = outcome.Analysis.Strata.Select(stratum =>
        {
            Cell[] cells = Observed(outcome, StudyOutcome.StratumName(stratum), level, stratum);
            return new Row(study.Study.HasExpected
                ? cells
                : [.. cells, outcome.Value(frequency, level, stratum), outcome.Limits(frequency, level, stratum)]);
        });
        Column[] estimates = study.Study.HasExpected ? ExpectedColumns() : FrequencyColumns(frequency);
        string title = outcome.Titled($"{study.Phrases.Cases} in each stratum");
        return Plotted(new Table(title, [.. CountColumns("Stratum"), .. estimates], [.. rows]));
    }

    private static Measure SinceEntry(Measure count) => count with { Id = $"{count.Id}-since-entry" };

    private Table Plotted(Table table) => study.Study.HasExpected ? ForestTables.Fitted(table) : table;

    private Cell[] Observed(
        StudyOutcome outcome, string label, string level, string stratum, Func<Measure, Measure>? rename = null)
    {
        Cell Count(Measure count) => outcome.Count(rename?.Invoke(count) ?? count, level, stratum);

        Measure? estimate = study.Study.HasExpected ? StudyMeasures.ExternalSmr : measures.Frequency;
        Cell[] counts = [outcome.Label(label, estimate, level, stratum), Count(StudyMeasures.Cases), Count(measures.Denominator)];
        return study.Study.HasExpected
            ? [.. counts, Count(StudyMeasures.Expected), .. outcome.Plotted(StudyMeasures.ExternalSmr, level, stratum)]
            : counts;
    }

    private Column[] CountColumns(string first) =>
        [new(first, ColumnKind.Text), study.CasesColumn(), new(measures.Denominator.Name)];

    private Column[] ExpectedColumns() =>
        study.Study.HasExpected ? [new("Expected"), .. study.PlottedColumns(study.Phrases.Smr)] : [];

    private Column[] FrequencyColumns(Measure frequency) =>
    [
        new(frequency.Id == "rate" ? $"Rate\u00A0{study.Phrases.Per}" : frequency.Name),
        new(study.Phrases.Interval, ColumnKind.Interval),
    ];
}
