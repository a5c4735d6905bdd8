namespace EpiReports.Statistics;

/// <summary>
/// Counts by stratum and exposure level. Level 0 is the reference, and measures compare it with the exposed: all other levels
/// together, unless <see cref="StratifiedTableExtensions.Comparing"/> chose some. A table never changes.
/// </summary>
public abstract class StratifiedTable
{
    private static readonly int[] SecondLevel = [1];

    private readonly Counts[][]? levels;

    private protected StratifiedTable(TwoByTwo[] strata)
    {
        Strata = strata;
        ExposedLevels = SecondLevel;
    }

    private protected StratifiedTable(Counts[][] levels, int[]? exposedLevels)
    {
        this.levels = levels;
        ExposedLevels = exposedLevels ?? (levels.Length == 2 ? SecondLevel : [.. Enumerable.Range(1, levels.Length - 1)]);
        Strata = new TwoByTwo[levels[0].Length];
        for (int k = 0; k < Strata.Length; k++)
        {
            Counts exposed = default;
            foreach (int level in ExposedLevels)
            {
                exposed = exposed.Plus(levels[level][k]);
            }

            Strata[k] = new TwoByTwo(exposed, levels[0][k]);
        }
    }

    /// <summary>The number of exposure levels, with the reference.</summary>
    public int LevelCount => levels?.Length ?? 2;

    /// <summary>The number of strata.</summary>
    public int StratumCount => Strata.Length;

    /// <summary>The counts of all levels and strata.</summary>
    public Counts Total
    {
        get
        {
            Counts total = default;
            for (int level = 0; level < LevelCount; level++)
            {
                total = total.Plus(LevelTotal(level));
            }

            return total;
        }
    }

    /// <summary>The exposed levels together against the reference.</summary>
    internal TwoByTwo[] Strata { get; }

    internal int[] ExposedLevels { get; }

    /// <summary>Whether cases are binomial among persons, rather than Poisson in person-time.</summary>
    internal bool CountsPersons => this is BinomialTable;

    /// <summary>The counts of one level in one stratum.</summary>
    public Counts this[int level, int stratum] => levels?[level][stratum] ?? level switch
    {
        0 => new Counts(Strata[stratum].C, Strata[stratum].N0),
        1 => new Counts(Strata[stratum].A, Strata[stratum].N1),
        _ => throw new ArgumentOutOfRangeException(nameof(level), level, "The table has two levels."),
    };

    /// <summary>The counts of one level over all strata.</summary>
    public Counts LevelTotal(int level)
    {
        Counts total = default;
        for (int k = 0; k < StratumCount; k++)
        {
            total = total.Plus(this[level, k]);
        }

        return total;
    }

    /// <summary>The counts of one stratum over all levels.</summary>
    public Counts StratumTotal(int stratum)
    {
        Counts total = default;
        for (int level = 0; level < LevelCount; level++)
        {
            total = total.Plus(this[level, stratum]);
        }

        return total;
    }

    /// <summary>The variance of one unit of denominator at the given risk or rate.</summary>
    internal double UnitVariance(double rate) => CountsPersons ? rate * (1 - rate) : rate;

    /// <summary>The variance of the exposed risk or rate less the reference's, estimated from each level alone.</summary>
    internal double DifferenceVariance(TwoByTwo x) => (UnitVariance(x.R1) / x.N1) + (UnitVariance(x.R0) / x.N0);

    /// <summary>The counts by level, then stratum.</summary>
    internal Counts[][] Levels() => levels
        ?? [[.. Strata.Select(s => new Counts(s.C, s.N0))], [.. Strata.Select(s => new Counts(s.A, s.N1))]];

    /// <summary>A table of the same design with other counts.</summary>
    internal abstract StratifiedTable With(Counts[][] levels, int[] exposedLevels);

    /// <summary>Copies and checks a caller's counts.</summary>
    private protected static Counts[][] Copy(Counts[][] levels, Action<double, double> check)
    {
        ArgumentOutOfRangeException.ThrowIfZero(levels.Length);
        var copy = new Counts[levels.Length][];
        for (int level = 0; level < copy.Length; level++)
        {
            Require.SameLength(levels[0].Length, levels[level].Length);
            copy[level] = new Counts[levels[level].Length];
            Array.Copy(levels[level], copy[level], copy[level].Length);
            foreach (Counts counts in copy[level])
            {
                check(counts.Cases, counts.Denominator);
            }
        }

        return copy;
    }
}
