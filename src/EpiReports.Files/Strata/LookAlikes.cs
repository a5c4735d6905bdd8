using System.Text;
using EpiReports.Files.Tables.Cells;

namespace EpiReports.Files.Strata;

/// <summary>
/// Finds labels that may be one label typed in two ways. They are not joined, since genotypes AA and Aa do differ.
/// </summary>
internal static class LookAlikes
{
    /// <summary>A warning about the first such pair, or null.</summary>
    public static string? Note(string plural, IEnumerable<string> labels)
    {
        var firstByForm = new Dictionary<string, string>();
        foreach (string label in labels)
        {
            string form = FormOf(label);
            if (!firstByForm.TryAdd(form, label) && firstByForm[form] != label)
            {
                return $"The {plural} {CellText.Quoted(firstByForm[form])} and {CellText.Quoted(label)} were kept apart. "
                    + "If they are the same, spell them alike.";
            }
        }

        return null;
    }

    /// <summary>Without case, blanks or a closing full stop, and with one kind of dash and one width of letter.</summary>
    private static string FormOf(string label)
    {
        var form = new StringBuilder();
        foreach (char symbol in label.TrimEnd('.'))
        {
            if (!char.IsWhiteSpace(symbol))
            {
                form.Append(char.ToLowerInvariant(Plain(symbol)));
            }
        }

        return form.ToString();
    }

    private static char Plain(char symbol) => symbol switch
    {
        '–' or '—' or '−' => '-',
        >= '！' and <= '～' => (char)(symbol - '！' + '!'),
        _ => symbol,
    };
}
