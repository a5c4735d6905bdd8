using System.Security.Cryptography;
using System.Text;
using EpiReports.Surveillance.Ages;

namespace EpiReports.Surveillance.FollowUp;

/// <summary>One row of a table of outside rates.</summary>
/// <param name="Key">Its values in the columns that are matched with people's, such as sex.</param>
/// <param name="Age">Its ages.</param>
/// <param name="Period">Its years.</param>
/// <param name="Rate">Events per person-year.</param>
/// <param name="Place">The row as an error names it.</param>
public sealed record RateRow(GroupKey Key, RateBand Age, RateBand Period, double Rate, string Place);

/// <summary>Outside rates by age, period and any other columns. The last age band is open.</summary>
public sealed class ReferenceRates
{
    private readonly Dictionary<(GroupKey Key, int Age, int Period), RateRow> byCell = [];

    /// <param name="place">The file or query, as an error names it.</param>
    /// <param name="columns">The columns besides age, period and rate.</param>
    /// <param name="rows">The rates, in any order.</param>
    public ReferenceRates(string place, IReadOnlyList<string> columns, IReadOnlyList<RateRow> rows)
    {
        if (rows.Count == 0)
        {
            throw new BadInputException(place, "There are no rates. Give a row for each age and period.");
        }

        Place = place;
        Columns = columns;
        Ages = BreaksOf([.. rows.Select(row => row.Age)], "ages");
        Periods = BreaksOf([.. rows.Select(row => row.Period)], "periods");
        End = rows.Where(row => row.Period.From == Periods[^1]).Max(row => row.Period.To) ?? GuessEnd(Periods);
        foreach (RateRow row in rows)
        {
            Add(row);
        }
    }

    public string Place { get; }

    public IReadOnlyList<string> Columns { get; }

    /// <summary>The first year past the last period, which without a label is as long as the one before.</summary>
    public double End { get; }

    internal double[] Ages { get; }

    internal double[] Periods { get; }

    /// <summary>The rate in a band of <see cref="Ages"/> and one of <see cref="Periods"/>, if the table has it.</summary>
    internal double? Find(GroupKey key, int age, int period) => byCell.GetValueOrDefault((key, age, period))?.Rate;

    /// <summary>Changes whenever a rate does, whatever the order of the rows.</summary>
    internal string Digest()
    {
        IEnumerable<string> rows = byCell.Values.Select(row => $"{row.Key}|{row.Age.From}|{row.Period.From}|{row.Rate}");
        string text = string.Join('\n', rows.Order(StringComparer.Ordinal));
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
    }

    private static double GuessEnd(double[] periods) => periods[^1] + (periods.Length > 1 ? periods[^1] - periods[^2] : 1);

    // Where labels leave a gap, the gap becomes a band without rates.
    private double[] BreaksOf(RateBand[] bands, string what)
    {
        double last = bands.Max(band => band.From);
        IEnumerable<double> ends = bands.Where(band => band.To < last).Select(band => band.To!.Value);
        double[] breaks = [.. bands.Select(band => band.From).Concat(ends).Distinct().Order()];
        return Breaks.FaultOf(breaks) is null
            ? breaks
            : throw new BadInputException(
                Place, $"The rates may have up to {Breaks.MostBreaks} {what}, each from 0 to {Timeline.LastYear}.");
    }

    private void Add(RateRow row)
    {
        if (!(row.Rate >= 0 && double.IsFinite(row.Rate)))
        {
            throw new BadInputException(row.Place, $"The rate is {row.Rate}. Give events per person-year, 0 or more.");
        }

        if (row.Age.From > AgeBand.OldestAge)
        {
            throw new BadInputException(row.Place, $"The age {row.Age.From} is above {AgeBand.OldestAge}. Leave that row out.");
        }

        var cell = (row.Key, BandOf(Ages, row.Age, row), BandOf(Periods, row.Period, row));
        if (!byCell.TryAdd(cell, row))
        {
            throw new BadInputException(
                row.Place,
                $"The rate for {Describe(row.Key, row.Age.From, row.Period.From)} is given twice. "
                + "Keep one, or add the column that tells them apart.");
        }
    }

    internal string Describe(GroupKey key, double age, double period) =>
        string.Concat(Columns.Select((column, i) => $"{column} '{key[i]}', ")) + $"age {age}, period {period}";

    private static int BandOf(double[] breaks, RateBand band, RateRow row)
    {
        int index = Array.BinarySearch(breaks, band.From);
        return index + 1 < breaks.Length && band.To > breaks[index + 1]
            ? throw new BadInputException(
                row.Place,
                $"The band from {band.From} overlaps the one from {breaks[index + 1]}. Use the same bands in every row.")
            : index;
    }
}
