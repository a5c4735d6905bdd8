namespace EpiReports.Statistics;

/// <summary>One age band's part in a Poisson regression on the year, with the band's own level fitted out.</summary>
internal sealed class TrendBand
{
    private readonly List<TrendCell> cells = [];
    private int firstYear = int.MaxValue;
    private int lastYear = int.MinValue;

    public double Cases { get; private set; }

    public int CellCount => cells.Count;

    public bool HasCasesOnlyAtStart => cells.TrueForAll(cell => cell.Cases == 0 || cell.Year == firstYear);

    public bool HasCasesOnlyAtEnd => cells.TrueForAll(cell => cell.Cases == 0 || cell.Year == lastYear);

    public static List<TrendBand> Group(ReadOnlySpan<TrendCell> cells)
    {
        var bands = new Dictionary<int, TrendBand>();
        foreach (TrendCell cell in cells)
        {
            Require.CasesInPersonTime(cell.Cases, cell.PersonYears);
            if (cell.PersonYears > 0)
            {
                if (!bands.TryGetValue(cell.Band, out TrendBand? band))
                {
                    bands[cell.Band] = band = new TrendBand();
                }

                band.Add(cell);
            }
        }

        return [.. bands.Values];
    }

    /// <summary>The derivative of the profile log-likelihood at a slope, and minus its second derivative.</summary>
    public (double Score, double Information) Fit(double slope)
    {
        double total = 0, first = 0, second = 0, observed = 0;
        foreach (TrendCell cell in cells)
        {
            double time = Time(cell, slope);
            double weight = Weight(cell, slope);
            total += weight;
            first += weight * time;
            second += weight * time * time;
            observed += cell.Cases * time;
        }

        double mean = first / total;
        return (observed - (Cases * mean), Cases * ((second / total) - (mean * mean)));
    }

    public double Pearson(double slope)
    {
        double scale = Cases / cells.Sum(cell => Weight(cell, slope));
        return cells.Sum(cell =>
        {
            double fitted = scale * Weight(cell, slope);
            return cell.Cases == 0 ? fitted : (cell.Cases - fitted) * (cell.Cases - fitted) / fitted;
        });
    }

    private void Add(TrendCell cell)
    {
        cells.Add(cell);
        Cases += cell.Cases;
        firstYear = Math.Min(firstYear, cell.Year);
        lastYear = Math.Max(lastYear, cell.Year);
    }

    /// <summary>Years from the end at which the rate is highest, so that no weight overflows.</summary>
    private double Time(TrendCell cell, double slope) => cell.Year - (slope > 0 ? lastYear : firstYear);

    private double Weight(TrendCell cell, double slope) => cell.PersonYears * Math.Exp(slope * Time(cell, slope));
}
