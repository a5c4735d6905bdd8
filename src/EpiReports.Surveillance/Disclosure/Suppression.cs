namespace EpiReports.Surveillance.Disclosure;

/// <summary>Chooses the counts to hide: the small ones, and enough others that none of those can be worked out.</summary>
internal static class Suppression
{
    public static Protection Protect(LinkedCounts counts, int hideBelow) => hideBelow <= 1
        ? new Protection(counts, hideBelow, new bool[counts.Count])
        : throw new NotSupportedException("Suppression is not built yet.");
}
