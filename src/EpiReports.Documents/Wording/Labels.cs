using EpiReports.Surveillance.Ages;

namespace EpiReports.Documents.Wording;

/// <summary>The data's labels as a page gives them. An empty label means all together.</summary>
internal static class Labels
{
    public static string Outcome(string outcome) => outcome.Length == 0 ? "All outcomes" : outcome;

    /// <summary>Registries differ in which number is which sex, so numbers are not translated.</summary>
    public static string Sex(string sex) => sex.ToUpperInvariant() switch
    {
        "" => "Both sexes",
        "M" or "MALE" or "MALES" or "MEN" => "Men",
        "F" or "FEMALE" or "FEMALES" or "WOMEN" => "Women",
        { Length: <= 2 } => $"Sex {sex}",
        _ => Words.Capitalised(sex),
    };

    public static string SexInSentence(string sex) => char.ToLowerInvariant(Sex(sex)[0]) + Sex(sex)[1..];

    /// <summary>What a group is, from its column's name: "health_board" is "health board".</summary>
    public static string GroupNoun(string? column) => column?.Replace('_', ' ') ?? "group";

    /// <summary>"Lung, men, Eastfield", less the parts that are all together.</summary>
    public static string Result(string outcome, string group, string sex)
    {
        string[] parts = [Outcome(outcome), sex.Length > 0 ? SexInSentence(sex) : "", group];
        return string.Join(", ", parts.Where(part => part.Length > 0));
    }

    public static string Band(AgeBand band) => band.ToString().Replace('-', '–');
}
