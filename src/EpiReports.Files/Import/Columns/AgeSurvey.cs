using EpiReports.Files.Import.Layout;
using EpiReports.Files.Tables;
using EpiReports.Files.Tables.Cells;
using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Importing;

namespace EpiReports.Files.Import.Columns;

/// <summary>Reads a column of ages through, and then gives each row's band.</summary>
internal sealed class AgeSurvey
{
    private readonly LabelIndex texts = new();
    private readonly List<AgeLabel> labels = [];
    private readonly int[] others;
    private readonly Dictionary<int, AgeBand> bandsOfNumbers = [];
    private readonly Dictionary<ulong, int> remainderStarts = [];
    private readonly Dictionary<AgeBand, long> rowsByBand = [];
    private readonly bool numbersStartBands;
    private long rowsWithoutBand;

    public AgeSurvey(Arrangement arrangement, int field, Func<LongRows, bool> isTotal)
    {
        Field = field;
        others = arrangement.KeysBeside(field);
        var ages = new HashSet<AgeLabel>();
        for (var rows = new LongRows(arrangement); rows.Read();)
        {
            ages.Add(LabelOf(rows, isTotal));
        }

        int[] starts = [.. ages.Where(age => age.HasBand).Select(age => age.Band.From).Distinct().Order()];
        int[] numbers = [.. ages.Where(age => age.Kind == AgeKind.Number).Select(age => age.Band.From).Order()];
        numbersStartBands = !arrangement.IsListing && arrangement.FirstMeasure >= 0 && AreSpacedAsBands(numbers);
        foreach (AgeBand band in numbersStartBands ? AgeBand.StartingAt(starts) : numbers.Select(AgeBand.SingleYear))
        {
            bandsOfNumbers[band.From] = band;
        }

        if (ages.Contains(new AgeLabel(AgeKind.Remainder)))
        {
            FindRemainders(arrangement);
        }

        IEnumerable<AgeBand> remainders = remainderStarts.Values.Select(from => new AgeBand(from, null));
        Bands = [.. ages.Select(BandOf).OfType<AgeBand>().Union(remainders)];
    }

    public int Field { get; }

    /// <summary>Every band in the file, subtotals included.</summary>
    public List<AgeBand> Bands { get; }

    public List<AgeBand> BandsLoaded => [.. rowsByBand.Keys.OrderBy(band => band.From).ThenBy(band => band.End)];

    /// <summary>Counts a row that will be loaded.</summary>
    public void Count(LongRows row)
    {
        if (BandOf(row) is { } band)
        {
            rowsByBand[band] = rowsByBand.GetValueOrDefault(band) + 1;
        }
        else
        {
            rowsWithoutBand++;
        }
    }

    public ImportedColumn[] Describe() => [Describe("age_from", band => band.From), Describe("age_to", band => band.To)];

    public IEnumerable<string> Notes()
    {
        if (numbersStartBands)
        {
            yield return "Each age is taken to start a band that ends at the next, and the last band to be open.";
        }

        List<AgeBand> bands = BandsLoaded;
        if (bands.Zip(bands.Skip(1)).Where(pair => pair.First.Overlaps(pair.Second)).ToList() is [var (first, second), ..])
        {
            yield return $"The ages {first} and {second} overlap, so a report's query must choose between them.";
        }
    }

    /// <summary>Null for unknown age and for all ages.</summary>
    public AgeBand? BandOf(LongRows row)
    {
        AgeLabel age = LabelOf(row, isTotal: _ => true);
        return age.Kind == AgeKind.Remainder && remainderStarts.TryGetValue(row.Key(others), out int from)
            ? new AgeBand(from, null)
            : BandOf(age);
    }

    /// <summary>Three or more ages in steps of five or ten years, perhaps with the infants apart.</summary>
    private static bool AreSpacedAsBands(int[] ages) =>
        ages.Length >= 3 && ages.All(age => age == 1 || age % 5 == 0)
            && ages.Zip(ages.Skip(1)).All(pair => pair.Second - pair.First <= 25);

    private ImportedColumn Describe(string name, Func<AgeBand, int?> bound) => new(
        name,
        ColumnType.SmallWhole,
        Nulls: rowsWithoutBand + rowsByBand.Where(rows => bound(rows.Key) is null).Sum(rows => rows.Value),
        Sum: rowsByBand.Sum(rows => bound(rows.Key) * rows.Value));

    private AgeBand? BandOf(AgeLabel age) => age.Kind switch
    {
        AgeKind.Band => age.Band,
        AgeKind.Number => bandsOfNumbers.GetValueOrDefault(age.Band.From, age.Band),
        _ => null,
    };

    private AgeLabel LabelOf(LongRows row, Func<LongRows, bool> isTotal)
    {
        ReadOnlySpan<byte> cell = row[Field];
        bool isNumber = Numeral.TryParsePlain(cell, pointIsDecimal: true, out double years)
            || (cell.Contains((byte)'.') && Numeral.TryParse(cell, DecimalMark.Point, out years))
            || (cell.Contains((byte)',') && Numeral.TryParse(cell, DecimalMark.Comma, out years));
        if (isNumber && years is >= 0 and < AgeBand.OldestAge + 1)
        {
            return new AgeLabel(AgeKind.Number, AgeBand.SingleYear((int)years));
        }

        int index = texts.IndexOf(cell);
        if (index == labels.Count)
        {
            labels.Add(Parse(texts[index], row, isTotal(row)));
        }

        return labels[index];
    }

    private AgeLabel Parse(string text, LongRows row, bool isTotal)
    {
        if (AgeLabel.TryParse(text, out AgeLabel age, out string problem))
        {
            return age;
        }

        return isTotal || TotalWords.IsTotal(text)
            ? new AgeLabel(AgeKind.Total)
            : throw row.Fault(Field, $"{CellText.Printable(problem)} To load the column as it is, give --age none.");
    }

    /// <summary>Eurostat's open band starts where the ages end, which differs by country and year.</summary>
    private void FindRemainders(Arrangement arrangement)
    {
        for (var rows = new LongRows(arrangement); rows.Read();)
        {
            if (BandOf(LabelOf(rows, isTotal: _ => true)) is { To: { } end })
            {
                ulong key = rows.Key(others);
                remainderStarts[key] = Math.Max(end, remainderStarts.GetValueOrDefault(key));
            }
        }
    }
}
