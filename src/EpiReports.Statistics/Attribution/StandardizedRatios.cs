namespace EpiReports.Statistics;

/// <summary>
/// Ratios standardized within a cohort, which need not be equal across strata (Sobel 1976, eqs. 5 and 6). Their Fieller limits
/// allow for chance in both levels.
/// </summary>
public static class StandardizedRatios
{
    /// <summary>The exposed cases over those expected at the reference's rates.</summary>
    public static PersonTimeSmr Smr(PersonTimeTable table) => new(table);

    /// <summary>The exposed cases over those expected at the reference's risks.</summary>
    public static CohortStandardizedRatio Smr(CohortTable table) => new(new ObservedAndExpected(table, inverted: false));

    /// <summary>The cases that the reference would have at the exposed rates, over those it has.</summary>
    public static PersonTimeSrr Srr(PersonTimeTable table) => new(table);

    /// <summary>The cases that the reference would have at the exposed risks, over those it has.</summary>
    public static CohortStandardizedRatio Srr(CohortTable table) => new(new ObservedAndExpected(table, inverted: true));
}
