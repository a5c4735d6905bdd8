using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Documents.Composing;

/// <summary>
/// What one kind of report says. <see cref="ReportOutline"/> adds what all have: the title, each section's heading and the
/// definition's text under it, the warnings, the changes, the contents, the accounting, the rules and the run's stamp.
/// </summary>
internal abstract class Composer
{
    protected Composer(PublishedReport report, NumberStyle numbers)
    {
        Report = report;
        Numbers = numbers;
        Phrases = new Phrasing(report.Definition, numbers);
        Cells = new FigureCells(numbers, Phrases, report.Definition.UnreliableBelow);
    }

    public PublishedReport Report { get; }

    public NumberStyle Numbers { get; }

    public Phrasing Phrases { get; }

    public FigureCells Cells { get; }

    /// <summary>The group that this PDF is about, or the empty string for the whole report.</summary>
    public virtual string Group => "";

    /// <summary>What the data cover, in a sentence or two under the title.</summary>
    public abstract string Subtitle { get; }

    /// <summary>The report in one sentence, for the web page and the mail.</summary>
    public abstract string Headline { get; }

    /// <summary>The summary's findings as plain sentences, for the web page and the mail.</summary>
    public abstract IReadOnlyList<string> Findings { get; }

    /// <summary>How many of the findings are marked for review.</summary>
    public virtual int ForReview => 0;

    /// <summary>The design's sections, in their default order.</summary>
    public abstract IReadOnlyList<Section> AllSections { get; }

    /// <summary>Each method that the report uses, with its source.</summary>
    public abstract IEnumerable<GlossaryEntry> Methods { get; }

    /// <summary>Goes on the first page after the summary and the changes, such as a chart.</summary>
    public virtual IEnumerable<Block> AfterSummary => [];

    /// <summary>The part of the summary that would crowd the first page.</summary>
    public virtual IEnumerable<Block> AfterContents => [];

    public virtual string TitleOf(Section section) => section switch
    {
        Section.Data => "Data and exclusions",
        _ => section.ToString(),
    };

    /// <summary>
    /// A section's blocks, without its heading; none leaves the section out. Those for <see cref="Section.Data"/> follow the
    /// accounting, and those for <see cref="Section.Methods"/> follow <see cref="Methods"/>.
    /// </summary>
    public abstract IEnumerable<Block> Compose(Section section);
}
