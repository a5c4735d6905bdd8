using System.Globalization;

namespace EpiReports.Documents.Wording;

/// <summary>The small rules of English that sentences are built with.</summary>
internal static class Words
{
    private static readonly string[] SmallNumbers =
        ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];

    /// <summary>"19 January 2026".</summary>
    public static string Date(DateOnly date) => date.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    /// <summary>"2021 to 2025", or one year alone.</summary>
    public static string Years(int first, int last) => first == last ? $"{first}" : $"{first} to {last}";

    /// <summary>"1 case" or "1,204 cases".</summary>
    public static string Count(double count, string noun) =>
        $"{NumberFormat.Whole.Text(count)} {(count == 1 ? noun : Plural(noun))}";

    /// <summary>"no results", "one result", "two results" or "12 results".</summary>
    public static string Spelt(int count, string noun) =>
        count < SmallNumbers.Length ? $"{SmallNumbers[count]} {(count == 1 ? noun : Plural(noun))}" : Count(count, noun);

    public static string Plural(string noun) => noun switch
    {
        "person" => "people",
        [.., not ('a' or 'e' or 'o' or 'u'), 'y'] => $"{noun[..^1]}ies",
        [.., 's' or 'x'] or [.., 'c' or 's', 'h'] => $"{noun}es",
        _ => $"{noun}s",
    };

    public static string Capitalised(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>"a", "a and b" or "a, b and c".</summary>
    public static string List(IEnumerable<string> items)
    {
        string[] all = [.. items];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }

    /// <summary>A list cut short, as "a, b and 7 more".</summary>
    public static string List(IReadOnlyCollection<string> items, int most) =>
        List(items.Count <= most + 1 ? items : items.Take(most).Append($"{NumberFormat.Whole.Text(items.Count - most)} more"));

    /// <summary>A number with the decimals that it needs, for settings and axes: "0.25", "99.8" or "100,000".</summary>
    public static string Plain(double number) =>
        number.ToString("#,0.#########", CultureInfo.InvariantCulture).Replace('-', '−');
}
