namespace EpiReports.Surveillance.FollowUp;

/// <summary>Where follow-up is split, in years. Each list rises, and its last break opens an unbounded band.</summary>
/// <param name="Age">The first age of each band.</param>
/// <param name="Period">The first year of each period.</param>
/// <param name="SinceEntry">The years since entry at which each band starts; empty if time is not split so.</param>
public sealed record Breaks(IReadOnlyList<double> Age, IReadOnlyList<double> Period, IReadOnlyList<double> SinceEntry)
{
    public const int MostBreaks = 1000;

    /// <summary>Why a list cannot serve as breaks, as a sentence, or null if it can.</summary>
    public static string? FaultOf(IReadOnlyList<double> breaks)
    {
        if (breaks.Count is 0 or > MostBreaks)
        {
            return $"Give from 1 to {MostBreaks} breaks.";
        }

        for (int i = 0; i < breaks.Count; i++)
        {
            if (!(breaks[i] >= 0 && Timeline.IsYear(breaks[i])))
            {
                return $"Breaks are years, from 0 to {Timeline.LastYear}.";
            }

            if (i > 0 && breaks[i] <= breaks[i - 1])
            {
                return "Each break must be greater than the one before. Put them in rising order, without repeats.";
            }
        }

        return null;
    }

    /// <summary>The index of the band that holds a value, or -1 if it lies before the first.</summary>
    internal static int BandOf(IReadOnlyList<double> breaks, double value)
    {
        int band = breaks.Count - 1;
        while (band >= 0 && breaks[band] > value)
        {
            band--;
        }

        return band;
    }

    /// <summary>A band as people write it: "40-44", "1976+", or "0.5 to under 2" if an end is not a whole year.</summary>
    public static string Label(IReadOnlyList<double> breaks, int band)
    {
        double from = breaks[band];
        if (band == breaks.Count - 1)
        {
            return $"{from}+";
        }

        double to = breaks[band + 1];
        if (!double.IsInteger(from) || !double.IsInteger(to))
        {
            return $"{from} to under {to}";
        }

        return to == from + 1 ? $"{from}" : $"{from}-{to - 1}";
    }
}
