using EpiReports.Documents.Composing;
using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Documents.Registry;

/// <summary>A registry's overview, or the report of one of its groups.</summary>
internal sealed class RegistryComposer : Composer
{
    private readonly RegistryView view;
    private readonly RegistrySummary summary;

    public RegistryComposer(RegistryShared shared, string group = "")
        : base(shared.Registry, shared.Numbers)
    {
        view = new RegistryView(this, shared, group);
        summary = new RegistrySummary(view);
    }

    public override string Group => view.Group;

    public override string Subtitle => summary.Coverage();

    public override string Headline => summary.Headline();

    public override IReadOnlyList<string> Findings =>
        [.. view.ForReview.Select(finding => $"{view.NameOf(finding)}: {summary.Sentence(finding)}")];

    public override int ForReview => view.ForReview.Count;

    public override IReadOnlyList<Section> AllSections => Sections.OfRegistry;

    public override IEnumerable<GlossaryEntry> Methods => RegistryMethods.Of(view);

    public override IEnumerable<Block> AfterSummary => FirstPageChart.Of(view) is { } chart ? [chart] : [];

    public override IEnumerable<Block> AfterContents => summary.Overflow();

    /// <summary>The composer of one group's PDF.</summary>
    public RegistryComposer For(string group) => new(view.Shared, group);

    public override string TitleOf(Section section) => section switch
    {
        Section.Outcomes => view.Registry.Outcomes.Count > 0 ? "Results by outcome" : "Overall results",
        Section.Groups => view.IsOverview ? $"Results by {view.GroupNoun}" : $"Among the {Words.Plural(view.GroupNoun)}",
        Section.Comparison => view.Definition.Reference is null ? "Against the rest" : "Against the reference",
        Section.Trends => "Trends over time",
        Section.Ages => "Rates by age",
        _ => base.TitleOf(section),
    };

    public override IEnumerable<Block> Compose(Section section) => section switch
    {
        Section.Summary => summary.Blocks(),
        Section.Outcomes => new OutcomesSection(view).Blocks(),
        Section.Groups => new GroupsSection(view).Blocks(),
        Section.Comparison => new ComparisonSection(view).Blocks(),
        Section.Trends => new TrendsSection(view).Blocks(),
        Section.Ages => new AgesSection(view).Blocks(),
        _ => [],
    };
}
