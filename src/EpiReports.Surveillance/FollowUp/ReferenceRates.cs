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
    private readonly Dictionary<GroupKey, Dictionary<int, RateRow>> byKey = [];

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
        RateRow? labelled = rows.FirstOrDefault(row => row.Period.From == Periods[^1] && row.Period.To is not null);
        End = labelled?.Period.To ?? Periods[^1] + (Periods.Length > 1 ? Periods[^1] - Periods[^2] : 1);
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
    internal double? Find(GroupKey key, int age, int period) =>
        age >= 0 && period >= 0 && byKey.TryGetValue(key, out var cells) && cells.TryGetValue(Cell(age, period), out var row)
            ? row.Rate
            : null;

    /// <summary>Changes whenever a rate does, whatever the order of the rows.</summary>
    internal string Digest()
    {
        IEnumerable<string> rows = byKey.Values
            .SelectMany(cells => cells.Values)
            .Select(row => $"{row.Key}|{row.Age.From}|{row.Period.From}|{row.Rate}");
        string text = string.Join('\n', rows.Order(StringComparer.Ordinal));
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
    }

    internal string Describe(GroupKey key, double age, double period) =>
        string.Concat(Columns.Select((column, i) => $"{column} '{key[i]}', ")) + $"age {age}, period {period}";

    private int Cell(int age, int period) => (age * Periods.Length) + period;

    private double[] BreaksOf(RateBand[] bands, string what)
    {
        var breaks = new BreakSet();
        foreach (RateBand band in bands)
        {
            breaks.Add(band.From);
            if (breaks.Values.Length > Breaks.MostBreaks)
            {
                throw new BadInputException(Place, $"The rates have over {Breaks.MostBreaks} {what}. Use wider bands.");
            }
        }

        // Where labels leave a gap, the gap becomes a band without rates.
        foreach (RateBand band in bands)
        {
            if (band.To is { } end && end < breaks.Values[^1])
            {
                breaks.Add(end);
            }
        }

        return breaks.Values;
    }

    private void Add(RateRow row)
    {
        if (!(row.Rate >= 0 && row.Rate <= 1e100))
        {
            throw new BadInputException(row.Place, $"The rate is {row.Rate}. Give events per person-year, 0 or more.");
        }

        if (row.Age.From > AgeBand.OldestAge)
        {
            throw new BadInputException(row.Place, $"The age {row.Age.From} is above {AgeBand.OldestAge}. Leave that row out.");
        }

        if (!byKey.TryGetValue(row.Key, out Dictionary<int, RateRow>? cells))
        {
            byKey[row.Key] = cells = [];
        }

        if (!cells.TryAdd(Cell(BandOf(Ages, row.Age, row), BandOf(Periods, row.Period, row)), row))
        {
            throw new BadInputException(
                row.Place,
                $"The rate for {Describe(row.Key, row.Age.From, row.Period.From)} is given twice. "
                + "Keep one, or add the column that tells them apart.");
        }
    }

    private static int BandOf(double[] breaks, RateBand band, RateRow row)
    {
        int index = Breaks.BandOf(breaks, band.From);
        return index + 1 < breaks.Length && band.To > breaks[index + 1]
            ? throw new BadInputException(
                row.Place,
                $"The band from {band.From} overlaps the one from {breaks[index + 1]}. Use the same bands in every row.")
            : index;
    }
}
