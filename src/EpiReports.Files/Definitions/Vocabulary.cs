using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Files.Definitions;

/// <summary>The keys and words of a definition. A test holds the JSON Schema and the manual to them.</summary>
internal static class Vocabulary
{
    public static readonly string[] CommonKeys =
    [
        "title", "design", "queries", "schedule", "confidence", "reference", "hide_below", "unreliable_below", "per", "event",
        "sections", "organisation", "logo", "paper", "text", "deliver", "allow_fewer_cases", "roles",
    ];

    public static readonly string[] RegistryKeys =
        ["compare_by", "years", "complete_through", "standard", "ages", "unknown_age", "outcomes", "split"];

    public static readonly string[] StudyKeys = ["levels"];
    public static readonly string[] FollowUpKeys =
        ["age_breaks", "period_breaks", "since_entry_breaks", "adjust_for", "beyond_rates"];
    public static readonly string[] TopKeys = [.. CommonKeys, .. RegistryKeys, .. StudyKeys, .. FollowUpKeys];

    public static readonly string[] RegistryQueries = ["cases", "population", "reference_rates"];
    public static readonly string[] PersonTimeQueries = ["counts", "people", "reference_rates"];
    public static readonly string[] CountQueries = ["counts"];
    public static readonly string[] ScheduleKeys = ["cron", "time_zone"];
    public static readonly string[] DeliverKeys = ["folder", "email"];
    public static readonly string[] EmailKeys = ["to", "when"];
    public static readonly string[] YearsKeys = ["from", "to", "last"];
    public static readonly string[] AgesKeys = ["from", "to"];
    public static readonly string[] OutcomeKeys = ["sex", "in_total"];

    public static OrderedDictionary<string, Design> Designs => new()
    {
        ["registry"] = Design.Registry,
        ["person-time"] = Design.PersonTime,
        ["closed-cohort"] = Design.ClosedCohort,
        ["case-control"] = Design.CaseControl,
    };

    public static OrderedDictionary<string, StandardPopulation> Standards =>
        new(StandardPopulation.BuiltIn.Select(standard => KeyValuePair.Create(standard.Id, standard)));

    public static OrderedDictionary<string, bool> RefusesBeyondRates => new() { ["carry-forward"] = false, ["refuse"] = true };

    public static OrderedDictionary<string, Section> SectionsOf(Design design) =>
        InLowerCase(design == Design.Registry ? Sections.OfRegistry : Sections.OfStudy);

    public static OrderedDictionary<string, T> Words<T>()
        where T : struct, Enum => InLowerCase(Enum.GetValues<T>());

    private static OrderedDictionary<string, T> InLowerCase<T>(IEnumerable<T> values)
        where T : struct, Enum => new(values.Select(value => KeyValuePair.Create(value.ToString().ToLowerInvariant(), value)));
}
