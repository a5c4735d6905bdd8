namespace EpiReports.Surveillance.Registry;

/// <summary>A dense table of numbers with three keys, each cell of which is a series: by age band, say, or by year.</summary>
internal sealed class Grid(int firstKeys, int secondKeys, int thirdKeys, int length)
{
    private readonly double[] values = new double[(long)firstKeys * secondKeys * thirdKeys * length];

    public Span<double> this[int first, int second, int third] =>
        values.AsSpan(((((first * secondKeys) + second) * thirdKeys) + third) * length, length);

    public static double Sum(ReadOnlySpan<double> series)
    {
        double sum = 0;
        foreach (double value in series)
        {
            sum += value;
        }

        return sum;
    }

    public static void Add(ReadOnlySpan<double> series, Span<double> total)
    {
        for (int i = 0; i < series.Length; i++)
        {
            total[i] += series[i];
        }
    }

    /// <summary>The sum of the series of several third keys.</summary>
    public double[] Pool(int first, int second, ReadOnlySpan<int> thirds)
    {
        var pooled = new double[length];
        foreach (int third in thirds)
        {
            Add(this[first, second, third], pooled);
        }

        return pooled;
    }
}
