using EpiReports.Documents.Composing;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Documents.Registry;

/// <summary>A registry as one PDF sees it: the overview, or one group. The sections share its names for things.</summary>
internal sealed class RegistryView(RegistryComposer composer, RegistryShared shared, string group)
{
    public PublishedRegistry Registry => shared.Registry;

    public RegistryDefinition Definition => Registry.Definition;

    public RegistryShared Shared => shared;

    public NumberStyle Numbers => composer.Numbers;

    public Phrasing Phrases => composer.Phrases;

    public FigureCells Cells => composer.Cells;

    /// <summary>Empty in the overview.</summary>
    public string Group => group;

    public bool IsOverview => group.Length == 0;

    public bool HasOutsideRates => Definition.ReferenceRates is not null;

    public bool ComparesGroups => Registry.Groups.Count > 1;

    /// <summary>
    /// Whether this PDF's own rows have expected cases that say something: all groups expect just what they have.
    /// </summary>
    public bool HasExpected => HasOutsideRates || (ComparesGroups && !IsOverview);

    /// <summary>Such as "district".</summary>
    public string GroupNoun { get; } = Labels.GroupNoun(shared.Registry.GroupColumn);

    public string AllGroups => $"all {Words.Plural(GroupNoun)}";

    public string Years => Words.Years(Registry.FirstYear, Registry.LastYear);

    /// <summary>The years of the main tables, with a word of warning if they need one.</summary>
    public string Period => Registry.IsProvisional ? $"{Years} (includes provisional data)" : Years;

    /// <summary>Whose figures these are, for a caption.</summary>
    public string Scope => !IsOverview ? $"{group}, " : ComparesGroups ? $"{Words.Capitalised(AllGroups)}, " : "";

    /// <summary>The total, and then each sex if there are several.</summary>
    public IReadOnlyList<string> Sexes { get; } = shared.Registry.Sexes.Count > 1 ? ["", .. shared.Registry.Sexes] : [""];

    /// <summary>Where the expected cases come from.</summary>
    public string RatesOfExpected => HasOutsideRates ? "the reference rates" : $"the rates of {AllGroups} together";

    public string Strata => Registry.Sexes.Count > 1 ? "age and sex" : "age";

    /// <summary>The results for review that this PDF may name, in order of urgency.</summary>
    public IReadOnlyList<RegistryFinding> ForReview => IsOverview ? shared.ForReview : [.. shared.ForReviewByGroup[group]];

    public RegistryFinding Total => Registry.Finding(group: group)!;

    public bool Shows(Section section) => Definition.Sections?.Contains(section) ?? true;

    /// <summary>The name of the total of outcomes, or of the only outcome if the data name none.</summary>
    public string Outcome(string outcome) =>
        outcome.Length == 0 && Registry.Outcomes.Count == 0 ? $"All {Phrases.Cases}" : Labels.Outcome(outcome);

    /// <summary>An outcome among those of all sexes: "Breast (women)", since its rate is of that sex alone.</summary>
    public string OutcomeOfAllSexes(string outcome) =>
        Sexes.Count > 1 && Definition.Outcomes.GetValueOrDefault(outcome)?.Sex is { } only
            ? $"{outcome} ({Labels.SexInSentence(only)})"
            : Outcome(outcome);

    public string Sex(string sex) => (sex, Registry.Sexes.Count) switch
    {
        ("", 0) => "All people",
        ("", 1) => Labels.Sex(Registry.Sexes[0]),
        ("", > 2) => "All sexes",
        _ => Labels.Sex(sex),
    };

    /// <summary>"Lung, men, Eastfield".</summary>
    public string NameOf(RegistryFinding finding) => Labels.Result(Outcome(finding.Outcome), finding.Group, finding.Sex);
}
