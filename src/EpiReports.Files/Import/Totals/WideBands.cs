using EpiReports.Files.Import.Layout;
using EpiReports.Surveillance.Ages;

namespace EpiReports.Files.Import.Totals;

/// <summary>
/// Finds the subtotals among bands of ages or years: 75+ beside 75-79 and 80+, or 2016-2020 beside its five years. A band is a
/// subtotal only where rows with the same other labels fill it.
/// </summary>
internal sealed class WideBands
{
    private const int MostBands = 500;

    private readonly Func<LongRows, AgeBand?> bandOf;
    private readonly int[] others;
    private readonly AgeBand[] wide;
    private readonly Dictionary<(ulong Key, AgeBand Band), UInt128> yearsFilled = [];

    public WideBands(Arrangement arrangement, int field, IReadOnlyCollection<AgeBand> bands, Func<LongRows, AgeBand?> bandOf)
    {
        this.bandOf = bandOf;
        others = arrangement.KeysBeside(field);
        wide = bands.Count > MostBands ? [] : [.. bands.Where(band => bands.Any(other => IsWithin(other, band)))];
        for (var rows = new LongRows(arrangement); wide.Length > 0 && rows.Read();)
        {
            Fill(rows);
        }
    }

    /// <summary>The bands that have been found to be subtotals so far.</summary>
    public HashSet<AgeBand> Found { get; } = [];

    public bool IsSubtotal(LongRows row)
    {
        bool filled = wide.Length > 0 && bandOf(row) is { } band && wide.Contains(band)
            && yearsFilled.GetValueOrDefault((row.Key(others), band)) == Years(band, band);
        if (filled)
        {
            Found.Add(bandOf(row)!.Value);
        }

        return filled;
    }

    private static bool IsWithin(AgeBand part, AgeBand whole) => part != whole && whole.Contains(part);

    /// <summary>A bit for each year of a part, counted from the start of the whole. No band outlasts the oldest age.</summary>
    private static UInt128 Years(AgeBand part, AgeBand whole)
    {
        int from = Math.Min(part.From - whole.From, AgeBand.OldestAge);
        int end = Math.Min(part.End - whole.From, AgeBand.OldestAge + 1);
        return (UInt128.One << end) - (UInt128.One << from);
    }

    private void Fill(LongRows row)
    {
        if (bandOf(row) is not { } part)
        {
            return;
        }

        ulong key = row.Key(others);
        foreach (AgeBand whole in wide.Where(whole => IsWithin(part, whole)))
        {
            yearsFilled[(key, whole)] = yearsFilled.GetValueOrDefault((key, whole)) | Years(part, whole);
        }
    }
}
