namespace EpiReports.Statistics;

/// <summary>Parts of a table, as tables of the same design.</summary>
public static class StratifiedTableExtensions
{
    /// <summary>
    /// The table with only these levels counted as exposed. The others still count where a measure is about the whole
    /// population, as the etiologic fraction is.
    /// </summary>
    /// <exception cref="ArgumentException">No level is given, or one is the reference, unknown or repeated.</exception>
    public static T Comparing<T>(this T table, params ReadOnlySpan<int> levels)
        where T : StratifiedTable
    {
        if (levels.Length == 1 && table.ExposedLevels is [int only] && only == levels[0])
        {
            return table;
        }

        int[] exposed = levels.ToArray();
        bool valid = exposed.All(level => level > 0 && level < table.LevelCount) && exposed.Distinct().Count() == exposed.Length;
        return valid && exposed.Length > 0
            ? (T)table.With(table.Levels(), exposed)
            : throw new ArgumentException($"Give different levels from 1 to {table.LevelCount - 1}.", nameof(levels));
    }

    /// <summary>One stratum alone.</summary>
    public static T Stratum<T>(this T table, int stratum)
        where T : StratifiedTable => OneStratum(table, level => table[level, stratum]);

    /// <summary>The table summed over its strata.</summary>
    public static T Collapsed<T>(this T table)
        where T : StratifiedTable => table.StratumCount == 1 ? table : OneStratum(table, table.LevelTotal);

    private static T OneStratum<T>(T table, Func<int, Counts> countsOfLevel)
        where T : StratifiedTable
    {
        var levels = new Counts[table.LevelCount][];
        for (int level = 0; level < levels.Length; level++)
        {
            levels[level] = [countsOfLevel(level)];
        }

        return (T)table.With(levels, table.ExposedLevels);
    }
}
