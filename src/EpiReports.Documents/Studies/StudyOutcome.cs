using System.Text.RegularExpressions;
using EpiReports.Documents.Composing;
using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Studies;

namespace EpiReports.Documents.Studies;

/// <summary>One outcome's protected rows as cells and phrases. An empty level or stratum is all together.</summary>
internal sealed partial class StudyOutcome(StudyComposer study, StudyAnalysis analysis)
{
    private const int FewestCasesPerStratum = 5;

    public StudyAnalysis Analysis => analysis;

    public StudyMeasures Measures => study.Measures;

    public Phrasing Phrases => study.Phrases;

    /// <summary>The levels that have estimates against the reference.</summary>
    public IReadOnlyList<string> Compared => field ??= [.. analysis.IndexLevels.Where(IsCompared)];

    /// <summary>Whether the strata are matched sets, or as thin: too thin to test whether they agree.</summary>
    public bool HasThinStrata => Figure(StudyMeasures.Cases).Value is { } cases
        && cases < FewestCasesPerStratum * analysis.Strata.Count(MayHaveCases);

    public ResultRow? Find(Measure measure, string level = "", string stratum = "") =>
        analysis.Find(measure.Id, measure.Method, level, stratum);

    /// <summary>A figure that is known to have a row.</summary>
    public Figure Figure(Measure measure, string level = "", string stratum = "") => Find(measure, level, stratum)!.Value.Figure;

    public NumberFormat FormatOf(Measure measure) => study.Numbers.Of(measure.Id);

    /// <summary>"3.138 (95% interval 2.014 to 4.889)".</summary>
    public string Phrase(Measure measure, string level = "") => Phrases.Estimate(Figure(measure, level), FormatOf(measure));

    /// <summary>A count without a row is zero.</summary>
    public Cell Count(Measure measure, string level = "", string stratum = "") =>
        Find(measure, level, stratum) is { } row ? FigureCells.Value(row.Figure, FormatOf(measure)) : FormatOf(measure).Text(0);

    /// <summary>The cases, and the person-years, people or controls.</summary>
    public Cell[] Counts(string level, string stratum = "") =>
        [Count(StudyMeasures.Cases, level, stratum), Count(Measures.Denominator, level, stratum)];

    public Cell Value(Measure measure, string level = "", string stratum = "") => Find(measure, level, stratum) is { } row
        ? FigureCells.Value(row.Figure, FormatOf(measure))
        : FigureCells.Undefined("a level that it needs has nobody in it");

    public Cell Limits(Measure measure, string level = "", string stratum = "") =>
        Find(measure, level, stratum) is { Figure.Value: not null } row
            ? FigureCells.Limits(row.Figure, FormatOf(measure))
            : Cell.Empty;

    public Cell Forest(Measure measure, string level = "", string stratum = "", Marker marker = Marker.Dot) =>
        Find(measure, level, stratum) is { } row ? study.Cells.Forest(row.Figure, row.Marks, marker) : Cell.Empty;

    /// <summary>A ratio, its limits and its mark in a forest plot.</summary>
    public Cell[] Plotted(Measure measure, string level = "", string stratum = "", Marker marker = Marker.Dot) =>
        [Value(measure, level, stratum), Limits(measure, level, stratum), Forest(measure, level, stratum, marker)];

    /// <summary>A row's label, marked if the row's estimate is unreliable.</summary>
    public Cell Label(string text, Measure? measure, string level = "", string stratum = "") =>
        study.Cells.Label(text, measure is null ? Marks.None : Find(measure, level, stratum)?.Marks ?? Marks.None);

    public Cell[] Test(TestFigure test) =>
        [study.Cells.Statistic(test), $"{test.DegreesOfFreedom}", test.P is null ? Cell.Empty : study.Cells.P(test)];

    /// <summary>"p = 0.042" or "p &lt; 0.001".</summary>
    public string PValue(double p) =>
        study.Numbers.PValue(p) is ['<', .. var least] ? $"p\u00A0<\u00A0{least}" : $"p\u00A0=\u00A0{study.Numbers.PValue(p)}";

    /// <summary>A title that starts with the outcome, if the study has several.</summary>
    public string Titled(string title) => analysis.Outcome.Length > 0 ? $"{analysis.Outcome}: {title}" : Words.Capitalised(title);

    public string Against(string level) => $"“{level}” against “{analysis.Reference}”";

    public string LevelName(string level) => level == analysis.Reference ? $"{level} (reference)" : level;

    /// <summary>A range of numbers takes a dash: "40-49/1950-1959" becomes "40–49 / 1950–1959". Other text stays.</summary>
    public static string StratumName(string stratum) => stratum.Split('/') is var parts && Array.Exists(parts, Band().IsMatch)
        ? string.Join(" / ", parts.Select(part => Band().IsMatch(part) ? part.Replace('-', '–') : part))
        : stratum;

    private bool IsCompared(string level) => Find(Measures.Main, level) is not null;

    private bool MayHaveCases(string stratum) => Find(StudyMeasures.Cases, "", stratum)?.Figure.Value != 0;

    [GeneratedRegex(@"^[0-9]+(-[0-9]+|\+)$")]
    private static partial Regex Band();
}
