using EpiReports.Statistics;

namespace EpiReports.Surveillance.Catalogue;

/// <summary>The levels that a row is about, and its exposure label. No levels means the whole table.</summary>
internal sealed record ExposureGroup(string? Label, int[] Levels)
{
    public static List<ExposureGroup> Of(Exposures exposures, CountTable table, IReadOnlyCollection<string> jointLevels)
    {
        if (exposures == Exposures.Whole)
        {
            return [new ExposureGroup(null, [])];
        }

        var groups = new List<ExposureGroup>();
        for (int level = exposures == Exposures.EveryLevel ? 0 : 1; level < table.Levels.Count; level++)
        {
            groups.Add(new ExposureGroup(table.Levels[level], [level]));
        }

        if (exposures == Exposures.LevelSets)
        {
            groups.Add(new ExposureGroup(null, [.. Enumerable.Range(1, groups.Count)]));
            if (jointLevels.Count > 0)
            {
                int[] levels = [.. jointLevels.Select(table.IndexOf).Order()];
                groups.Add(new ExposureGroup(string.Join('+', levels.Select(level => table.Levels[level])), levels));
            }
        }

        return groups;
    }

    public bool IsPresent(StratifiedTable counts, int stratum) =>
        Levels.Length == 0 || Array.Exists(Levels, level => counts[level, stratum].Denominator > 0);
}
