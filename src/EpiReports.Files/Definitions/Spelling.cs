namespace EpiReports.Files.Definitions;

/// <summary>Suggests what a misspelt word was meant to be.</summary>
internal static class Spelling
{
    private const int LongestWord = 40;

    public static string Advice(string word, IReadOnlyCollection<string> known)
    {
        string typed = word[..Math.Min(word.Length, LongestWord)].ToLowerInvariant();
        string nearest = known.MinBy(candidate => Distance(typed, candidate))!;
        return Distance(typed, nearest) <= Math.Max(2, typed.Length / 3)
            ? $"Did you mean '{nearest}'?"
            : $"The nearest is '{nearest}'; the choices are {string.Join(", ", known)}.";
    }

    /// <summary>The fewest letters to add, drop or change (Levenshtein 1966).</summary>
    private static int Distance(string from, string to)
    {
        int[] previous = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int[] current = new int[to.Length + 1];
            current[0] = previous[0] + 1;
            for (int i = 1; i <= to.Length; i++)
            {
                int changed = previous[i - 1] + (letter == to[i - 1] ? 0 : 1);
                current[i] = Math.Min(changed, Math.Min(previous[i], current[i - 1]) + 1);
            }

            previous = current;
        }

        return previous[^1];
    }
}
