namespace EpiReports.Statistics;

/// <summary>
/// The share of a population's cases that an exposure caused, or of its would-be cases that an exposure prevented.
/// </summary>
public static class Fractions
{
    /// <summary>The etiologic (attributable) fraction of the exposed levels.</summary>
    public static PersonTimeEtiologicFraction Etiologic(PersonTimeTable table) => new(table);

    /// <summary>The etiologic (attributable) fraction of the exposed levels.</summary>
    public static CohortEtiologicFraction Etiologic(CohortTable table) => new(table);

    /// <summary>The etiologic (attributable) fraction of the exposed levels, from their odds ratios.</summary>
    public static TestBasedFraction Etiologic(CaseControlTable table) => new(ExcessShare(table), table);

    /// <summary>The preventive fraction of the exposed levels.</summary>
    public static TestBasedFraction Preventive(PersonTimeTable table) => new ExcessCases(table).Prevented();

    /// <summary>The preventive fraction of the exposed levels.</summary>
    public static TestBasedFraction Preventive(CohortTable table) => new ExcessCases(table).Prevented();

    /// <summary>The preventive fraction of the exposed levels, from their odds ratios.</summary>
    public static TestBasedFraction Preventive(CaseControlTable table) => TestBasedFraction.Prevented(ExcessShare(table), table);

    /// <summary>Miettinen 1976, eq. 8, summed over the exposed levels.</summary>
    private static Quotient ExcessShare(CaseControlTable table)
    {
        double cases = table.Total.Cases;
        double excess = 0;
        foreach (int level in table.ExposedLevels)
        {
            if (ExcessOf(table.Comparing(level), table.LevelTotal(level).Cases) is not double ofLevel)
            {
                return new Quotient(0, 0, cases == 0 ? UndefinedReason.NoCases : UndefinedReason.ZeroCell);
            }

            excess += ofLevel;
        }

        return new Quotient(excess, cases);
    }

    private static double? ExcessOf(CaseControlTable pair, double exposedCases)
    {
        if (pair.Strata is [TwoByTwo x])
        {
            return x.D > 0 ? x.A - (x.B * x.C / x.D) : null;
        }

        var sums = MantelHaenszelSums.OfOdds(pair);
        return sums.R > 0 ? exposedCases * (1 - (sums.S / sums.R)) : null;
    }
}
