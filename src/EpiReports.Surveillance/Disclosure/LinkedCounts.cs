using System.Runtime.InteropServices;

namespace EpiReports.Surveillance.Disclosure;

/// <summary>Names a count in its <see cref="LinkedCounts"/>.</summary>
internal readonly record struct CountId(int Index);

/// <summary>What a reader can know of a count.</summary>
internal enum Exposure : byte
{
    /// <summary>Nothing, except through the counts that it is part of.</summary>
    Unseen,

    /// <summary>It is never printed but follows from counts that are, and must stay secret if it is small.</summary>
    Implied,

    /// <summary>It is printed unless it is hidden.</summary>
    Printed,
}

/// <summary>
/// All the counts of a run, as cells that do not overlap and sums of those. Since every total is declared as a sum of cells,
/// each relation between totals follows by itself and none can be forgotten.
/// </summary>
internal sealed class LinkedCounts
{
    private readonly List<long> values = [];
    private readonly List<Exposure> exposures = [];
    private readonly List<float> worths = [];
    private readonly List<int> firstPart = [0];
    private readonly List<int> parts = [];
    private readonly List<(CountId Left, CountId Right)> equalities = [];
    private readonly HashSet<CountId> withheld = [];

    public int Count => values.Count;

    public IReadOnlyList<(CountId Left, CountId Right)> Equalities => equalities;

    /// <summary>Adds a count that has no parts.</summary>
    public CountId Cell(long value) => Add(value);

    /// <summary>Adds the sum of counts that share no cell. The sum of one count is that count.</summary>
    public CountId Sum(params ReadOnlySpan<CountId> terms)
    {
        if (terms.Length <= 1)
        {
            // Readers know that a sum of nothing is zero.
            return terms.IsEmpty ? Imply(Cell(0)) : terms[0];
        }

        long total = 0;
        foreach (CountId term in terms)
        {
            parts.Add(term.Index);
            total += ValueOf(term);
        }

        return Add(total);
    }

    /// <inheritdoc cref="Sum(ReadOnlySpan{CountId})"/>
    public CountId Sum(IEnumerable<CountId> terms) => Sum(terms.ToArray().AsSpan());

    /// <summary>Declares that two sums over different cells count the same cases, divided in two ways.</summary>
    public void Equate(CountId left, CountId right)
    {
        if (ValueOf(left) != ValueOf(right))
        {
            throw new ArgumentException("Equated counts must be equal.", nameof(right));
        }

        equalities.Add((left, right));
    }

    /// <summary>Declares that a count is printed. One of greater worth is hidden less readily to protect another.</summary>
    public CountId Print(CountId count, double worth = 1)
    {
        exposures[count.Index] = Exposure.Printed;
        worths[count.Index] = Math.Max(worths[count.Index], (float)worth);
        return count;
    }

    /// <summary>Declares a count that readers get by subtraction, such as those who did not fall ill.</summary>
    public CountId Imply(CountId count)
    {
        if (ExposureOf(count) == Exposure.Unseen)
        {
            exposures[count.Index] = Exposure.Implied;
        }

        return count;
    }

    /// <summary>Protects a printed count like a small one, whatever its size.</summary>
    public void Withhold(CountId count) => withheld.Add(count);

    public bool IsWithheld(CountId count) => withheld.Contains(count);

    public long ValueOf(CountId count) => values[count.Index];

    public Exposure ExposureOf(CountId count) => exposures[count.Index];

    public double WorthOf(CountId count) => worths[count.Index];

    /// <summary>The indexes of a sum's terms, which are lower than its own; none for a cell.</summary>
    public ReadOnlySpan<int> PartsOf(int index) =>
        CollectionsMarshal.AsSpan(parts)[firstPart[index]..firstPart[index + 1]];

    private CountId Add(long value)
    {
        values.Add(value);
        exposures.Add(Exposure.Unseen);
        worths.Add(0);
        firstPart.Add(parts.Count);
        return new CountId(values.Count - 1);
    }
}
