namespace EpiReports.Statistics;

/// <summary>The share of a population's cases that an exposure caused, or of its would-be cases that an exposure prevented.</summary>
public static class Fractions
{
    /// <summary>The etiologic (attributable) fraction of the exposed levels.</summary>
    public static PersonTimeEtiologicFraction Etiologic(PersonTimeTable table) => new(table);

    /// <summary>The preventive fraction of the exposed levels.</summary>
    public static TestBasedFraction Preventive(PersonTimeTable table) => new ExcessCases(table).Prevented();
}
