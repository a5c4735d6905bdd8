using System.Globalization;
using System.Text;

namespace EpiReports.Documents;

/// <summary>Names the groups' PDFs so that they are safe, and differ, on every file system.</summary>
internal static class GroupFileNames
{
    private const int MostBytes = 80;

    /// <summary>In the groups' order. Where two would be alike, whatever their case, the later gets a number.</summary>
    public static IEnumerable<string> Of(string report, IEnumerable<string> groups)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (string stem in groups.Select(Safe))
        {
            string name = stem;
            for (int copy = 2; !taken.Add(name); copy++)
            {
                name = $"{stem}-{copy}";
            }

            yield return $"{report}-{name}.pdf";
        }
    }

    /// <summary>Letters and digits of any script are kept, and each run of other characters becomes a hyphen.</summary>
    private static string Safe(string group)
    {
        var name = new StringBuilder();
        int bytes = 0;
        foreach (Rune rune in group.EnumerateRunes().TakeWhile(rune => (bytes += rune.Utf8SequenceLength) <= MostBytes))
        {
            UnicodeCategory category = Rune.GetUnicodeCategory(rune);
            bool vowelSign = category is UnicodeCategory.SpacingCombiningMark or UnicodeCategory.NonSpacingMark;
            if (Rune.IsLetterOrDigit(rune) || vowelSign || rune.Value == '_')
            {
                name.Append(rune.ToString());
            }
            else if (name is [.., not '-'])
            {
                name.Append('-');
            }
        }

        return name.Length == 0 ? "group" : name.ToString().TrimEnd('-');
    }
}
