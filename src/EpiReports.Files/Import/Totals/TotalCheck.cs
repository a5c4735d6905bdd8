using EpiReports.Files.Import.Layout;

namespace EpiReports.Files.Import.Totals;

/// <summary>Compares a file's totals with the sums of the rows that share their other labels.</summary>
internal sealed class TotalCheck(Arrangement arrangement)
{
    private const int MostKinds = 16;
    private const int MostTotals = 200_000;

    private readonly List<int[]> kinds = [];
    private readonly Dictionary<(int Kind, ulong Key), Total> totals = [];

    public bool IsEmpty => totals.Count == 0;

    /// <param name="row">A row of totals.</param>
    /// <param name="isSummedOver">Whether it adds up the values of a field.</param>
    /// <param name="stated">Its number.</param>
    public void AddTotal(LongRows row, Func<int, bool> isSummedOver, double stated)
    {
        IEnumerable<int> keys = arrangement.Keys.Where(field => !row[field].IsEmpty);
        foreach (int field in arrangement.Keys.Where(isSummedOver))
        {
            keys = keys.Intersect(arrangement.KeysBeside(field));
        }

        int[] shared = [.. keys];
        int kind = kinds.FindIndex(known => known.SequenceEqual(shared));
        if (kind < 0 && kinds.Count < MostKinds)
        {
            kind = kinds.Count;
            kinds.Add(shared);
        }

        if (kind >= 0 && totals.Count < MostTotals)
        {
            totals.TryAdd((kind, row.Key(shared)), new Total(row.Table.Line, stated));
        }
    }

    /// <summary>A part without a number leaves its totals unchecked.</summary>
    public void AddPart(LongRows row, double? value)
    {
        for (int kind = 0; kind < kinds.Count; kind++)
        {
            if (totals.TryGetValue((kind, row.Key(kinds[kind])), out Total? total))
            {
                total.Parts = (total.Parts ?? 0) + (value ?? double.NaN);
            }
        }
    }

    public string? Verdict(string column)
    {
        List<Total> comparable = [.. totals.Values.Where(total => total.Parts is { } parts && !double.IsNaN(parts))];
        List<Total> differing = comparable.FindAll(total => !Agree(total.Stated, total.Parts!.Value));
        return (comparable.Count, differing) switch
        {
            (0, _) => null,
            (_, []) => $"In {column}, the rows add up to every total that could be checked ({comparable.Count:N0}).",
            _ => $"In {column}, the rows do not add up to {differing.Count:N0} of {comparable.Count:N0} totals: line "
                + $"{differing[0].Line} has {differing[0].Stated:#,0.###} and its rows {differing[0].Parts:#,0.###}. "
                + "That is to be expected of rates, of rounded numbers and of a selection of rows.",
        };
    }

    public static bool Agree(double stated, double parts) => Math.Abs(stated - parts) <= 1e-12 * Math.Abs(stated);

    private sealed record Total(int Line, double Stated)
    {
        public double? Parts { get; set; }
    }
}
