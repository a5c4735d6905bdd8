namespace EpiReports.Surveillance.Definitions;

/// <summary>The parts of a report. A definition names them in lower case.</summary>
public enum Section
{
    Summary,
    Outcomes,
    Groups,
    Comparison,
    Trends,
    Ages,
    Estimates,
    Strata,
    Absolute,
    Data,
    Methods,
}

/// <summary>The sections that each kind of report can have, in their default order.</summary>
public static class Sections
{
    public static IReadOnlyList<Section> OfRegistry { get; } =
    [
        Section.Summary, Section.Outcomes, Section.Groups, Section.Comparison,
        Section.Trends, Section.Ages, Section.Data, Section.Methods,
    ];

    public static IReadOnlyList<Section> OfStudy { get; } =
        [Section.Summary, Section.Estimates, Section.Strata, Section.Absolute, Section.Data, Section.Methods];
}
