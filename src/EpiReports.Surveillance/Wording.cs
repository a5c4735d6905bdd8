namespace EpiReports.Surveillance;

/// <summary>Lists for errors, warnings and notes.</summary>
internal static class Wording
{
    /// <summary>"a, b and c", or for a long list its start and how many more there are.</summary>
    public static string Some<T>(IReadOnlyCollection<T> items, int most = 6, string separator = ", ")
    {
        string first = string.Join(separator, items.Take(items.Count > most ? most : items.Count - 1));
        return items.Count switch
        {
            <= 1 => string.Concat(items),
            _ when items.Count > most => $"{first} and {items.Count - most} more",
            _ => $"{first} and {items.Last()}",
        };
    }
}
