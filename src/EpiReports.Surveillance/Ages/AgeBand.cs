using System.Globalization;

namespace EpiReports.Surveillance.Ages;

/// <summary>Ages in whole years from <paramref name="From"/> up to but not including <paramref name="To"/>.</summary>
/// <param name="From">The first age in the band.</param>
/// <param name="To">The first age past the band, or null if the band is open.</param>
public readonly record struct AgeBand(int From, int? To)
{
    /// <summary>Greater ages are somebody's code for "unknown".</summary>
    public const int OldestAge = 125;

    /// <summary>The first age past the band; <see cref="int.MaxValue"/> if it is open.</summary>
    public int End => To ?? int.MaxValue;

    public static AgeBand SingleYear(int age) => new(age, age + 1);

    /// <summary>Each age starts a band that ends at the next, and the last band is open.</summary>
    public static IReadOnlyList<AgeBand> StartingAt(IEnumerable<int> lowerBounds)
    {
        int[] starts = [.. lowerBounds.Distinct().Order()];
        return [.. starts.Select((from, i) => new AgeBand(from, i + 1 < starts.Length ? starts[i + 1] : null))];
    }

    public bool Contains(AgeBand other) => From <= other.From && other.End <= End;

    public bool Overlaps(AgeBand other) => From < other.End && other.From < End;

    /// <summary>The band as people write it: "0", "5-9" or "85+".</summary>
    public override string ToString() => To switch
    {
        null => string.Create(CultureInfo.InvariantCulture, $"{From}+"),
        _ when To == From + 1 => From.ToString(CultureInfo.InvariantCulture),
        _ => string.Create(CultureInfo.InvariantCulture, $"{From}-{To - 1}"),
    };
}
