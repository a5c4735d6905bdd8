using System.Globalization;
using System.Text.RegularExpressions;

namespace EpiReports.Surveillance.Ages;

/// <summary>What an age in somebody's data stands for.</summary>
public enum AgeKind
{
    /// <summary>No age: null, blank, "Not Stated", "UNK".</summary>
    Unknown,

    /// <summary>A bare number. In cases it is an age; in a population it starts a band that ends at the next.</summary>
    Number,

    /// <summary>A label that gives both ends, or says that it is open: "5-9", "&lt;1", "85+", "5 years".</summary>
    Band,

    /// <summary>Eurostat's Y_OPEN: the open band that starts where the other labels end.</summary>
    Remainder,

    /// <summary>All ages together.</summary>
    Total,
}

/// <summary>An age or a band of ages, read from any spelling that people use.</summary>
/// <param name="Kind">What the text stands for.</param>
/// <param name="Band">The ages of a band, or the whole year that a number lies in. The other kinds have none.</param>
public readonly partial record struct AgeLabel(AgeKind Kind, AgeBand Band = default)
{
    private const int LongestLabel = 60;

    public bool HasBand => Kind is AgeKind.Number or AgeKind.Band;

    /// <exception cref="BadInputException">The text is no age.</exception>
    public static AgeLabel Parse(string? text, string place) =>
        TryParse(text, out AgeLabel label, out string problem) ? label : throw new BadInputException(place, problem);

    /// <summary>Reads the text, or gives the cause and the cure as sentences.</summary>
    public static bool TryParse(string? text, out AgeLabel label, out string problem)
    {
        string trimmed = text?.Trim() ?? "";
        AgeLabel? read = trimmed.Length <= LongestLabel ? Read(trimmed) : null;
        string? fault = read is { } age ? age.Fault() : WhyUnreadable(trimmed);
        label = fault is null ? read.GetValueOrDefault() : default;
        problem = fault is null ? "" : $"The age '{Shortened(trimmed)}' {fault}";
        return fault is null;
    }

    /// <summary>Whether the text is what a spreadsheet makes of a band such as 5-9 or 10-14.</summary>
    public static bool LooksLikeDate(string text) => Date().IsMatch(text);

    private static AgeLabel? Read(string text)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        if (text.Length > 0 && char.IsAsciiDigit(text[^1])
            && double.TryParse(text, Plain, CultureInfo.InvariantCulture, out double number))
        {
            return new AgeLabel(AgeKind.Number, AgeBand.SingleYear((int)Math.Clamp(Math.Floor(number), -1, 1_000_000)));
        }

        return AgeLabelGrammar.Read(text);
    }

    private static string WhyUnreadable(string text) => text.Length <= LongestLabel && LooksLikeDate(text)
        ? "is a date: a spreadsheet has turned a band such as 5-9 or 10-14 into one. "
            + "Format the column as text and enter the bands again."
        : "is neither a number nor a band of whole years. Write it as 42, 40-44, <1 or 85+.";

    private static string Shortened(string text) => text.Length <= LongestLabel ? text : $"{text[..LongestLabel]}...";

    [GeneratedRegex(
        @"^(\d{1,2}[-./ ]+)?(jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz]|ene|abr|ago|dic|avr|set|ott)"
            + @"\p{L}*\.?([-./ ]+\d{2,4})?$"
            + @"|^\d{1,4}[-./]\d{1,2}[-./]\d{1,4}([ T][\d:.]+)?$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Date();

    private string? Fault() => this switch
    {
        { HasBand: false } => null,
        { Band.From: < 0 } => "is negative. Make it null if it is a code for unknown age.",
        { Band.From: > AgeBand.OldestAge } => $"is above {AgeBand.OldestAge}. Make it null if it is a code for unknown age.",
        _ when Band.End <= Band.From => "ends before it starts. Write the lower age first, as in 40-44.",
        _ => null,
    };
}
