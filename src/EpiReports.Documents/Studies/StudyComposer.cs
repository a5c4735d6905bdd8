using EpiReports.Documents.Composing;
using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Studies;

namespace EpiReports.Documents.Studies;

/// <summary>What the report of a cohort or case-control study says.</summary>
internal sealed class StudyComposer : Composer
{
    private readonly StudySummary summary;

    public StudyComposer(PublishedStudy study, NumberStyle numbers)
        : base(study, numbers)
    {
        Study = study;
        Measures = StudyMeasures.Of(study.Definition.Design, Phrases.Smr);
        Outcomes = [.. study.Analyses.Select(analysis => new StudyOutcome(this, analysis))];
        summary = new StudySummary(this);
    }

    public PublishedStudy Study { get; }

    public StudyMeasures Measures { get; }

    public IReadOnlyList<StudyOutcome> Outcomes { get; }

    /// <summary>"age and period", or "stratum" where only the query knows what the strata are.</summary>
    public string AdjustedFor => Study.Definition.FollowUp is { } followUp
        ? Words.List(["age", "period", .. followUp.AdjustFor.Select(column => column.Replace('_', ' '))])
        : "stratum";

    public override string Subtitle
    {
        get
        {
            string design = Study.Definition.Design switch
            {
                Design.CaseControl => "A case-control study",
                Design.ClosedCohort => "A closed cohort",
                _ => Study.People?.Value is { } people ? $"A cohort of {Words.Count(people, "person")}" : "A cohort study",
            };
            string outcomes = Outcomes.Count > 1 ? $" of {Words.Spelt(Outcomes.Count, "outcome")}" : "";
            int strata = Study.Analyses.SelectMany(analysis => analysis.Strata).Distinct().Count();
            string within = strata == 1 ? "one stratum" : $"{Words.Plain(strata)} strata";
            string kinds = Study.Definition.FollowUp is null ? "" : $" of {AdjustedFor}";
            string compared = Study.Definition.Reference is { } reference ? $" The reference level is “{reference}”." : "";
            return $"{design}{outcomes}, in {within}{kinds}.{compared}";
        }
    }

    public override string Headline => summary.Headline;

    public override IReadOnlyList<string> Findings => [.. summary.Findings.Select(finding => $"{finding.Title}: {finding.Text}")];

    public override IReadOnlyList<Section> AllSections => Sections.OfStudy;

    public override IEnumerable<GlossaryEntry> Methods => new StudyMethods(this).Entries();

    public override IEnumerable<Block> AfterSummary => summary.Overview();

    public override string TitleOf(Section section) => section switch
    {
        Section.Strata => "Stratum by stratum",
        Section.Absolute => "Rates and risks in the population",
        _ => base.TitleOf(section),
    };

    public override IEnumerable<Block> Compose(Section section) => section switch
    {
        Section.Summary => summary.Blocks(),
        Section.Estimates => summary.FurtherCautions().Concat(new EstimatesSection(this).Blocks()),
        Section.Strata => new StrataSection(this).Blocks(),
        Section.Absolute => new AbsoluteSection(this).Blocks(),
        _ => [],
    };

    /// <summary>The blocks of each outcome, under its name if there are several.</summary>
    public IEnumerable<Block> ForEachOutcome(Func<StudyOutcome, IEnumerable<Block>> blocksOf) =>
        Outcomes is [var only]
            ? blocksOf(only)
            : Outcomes.SelectMany(outcome => blocksOf(outcome).Prepend(new Heading(outcome.Analysis.Outcome)));

    public Column CasesColumn(string? group = null) =>
        new(Study.Definition.Design == Design.CaseControl ? "Cases" : Words.Capitalised(Phrases.Cases), Group: group);

    /// <summary>The columns of <see cref="StudyOutcome.Plotted"/>.</summary>
    public Column[] PlottedColumns(string ratio) =>
        [new(ratio), new(Phrases.Interval, ColumnKind.Interval), new($"{ratio} and its interval", ColumnKind.Forest)];
}
