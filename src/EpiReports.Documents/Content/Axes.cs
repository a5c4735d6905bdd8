using EpiReports.Documents.Wording;

namespace EpiReports.Documents.Content;

/// <summary>Makes axes whose ticks are round numbers.</summary>
internal static class Axes
{
    private static readonly double[] RoundSteps = [1, 2, 5, 10];

    /// <summary>
    /// An axis that runs from a tick at or below <paramref name="low"/> to one at or above <paramref name="high"/>.
    /// </summary>
    public static Axis Linear(double low, double high, int mostSteps)
    {
        high = high > low ? high : low + 1;
        double step = Step((high - low) / mostSteps);
        Tick[] ticks = Multiples(step, Math.Floor(low / step), Math.Ceiling((high / step) - 1e-9));
        return new Axis(ticks[0].Value, ticks[^1].Value, ticks);
    }

    /// <summary>An axis between two positive numbers. Its ticks are evenly spaced in value if the range is narrow.</summary>
    public static Axis Logarithmic(double low, double high)
    {
        double step = Step((high - low) / 7);
        double[] inDecade = (high / low) switch
        {
            < 12 => [1, 1.5, 2, 3, 5, 7],
            < 300 => [1, 2, 5],
            _ => [1],
        };
        Tick[] ticks = high / low < 2.5
            ? Multiples(step, Math.Ceiling(low / step), Math.Floor(high / step))
            :
            [
                .. from decade in Enumerable.Range(-9, 21)
                   from factor in inDecade
                   let value = factor * Math.Pow(10, decade)
                   where value >= low && value <= high
                   select new Tick(value, Words.Plain(value)),
            ];
        return new Axis(low, high, ticks) { Logarithmic = true };
    }

    /// <summary>Whole numbers such as years, with half a unit to spare at each end and no thousands separator.</summary>
    public static Axis Years(int first, int last, int mostLabels)
    {
        int step = (int)Math.Max(1, Step((last - first + 1.0) / mostLabels));
        IEnumerable<int> years = Enumerable.Range(first, last - first + 1).Where(year => year % step == 0);
        return new Axis(first - 0.5, last + 0.5, [.. years.Select(year => new Tick(year, $"{year}"))]);
    }

    private static double Step(double least)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return decade * RoundSteps.First(factor => factor * decade >= least * (1 - 1e-9));
    }

    private static Tick[] Multiples(double step, double first, double last)
    {
        var format = new NumberFormat(Math.Clamp(-(int)Math.Floor(Math.Log10(step) + 1e-9), 0, 12));
        IEnumerable<double> values = Enumerable.Range(0, (int)(last - first) + 1).Select(i => (first + i) * step);
        return [.. values.Select(value => new Tick(value, format.Text(value)))];
    }
}
