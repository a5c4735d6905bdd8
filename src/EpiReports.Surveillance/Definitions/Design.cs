namespace EpiReports.Surveillance.Definitions;

/// <summary>How the counts were gathered, which decides the measures that they can give.</summary>
public enum Design
{
    Registry,
    PersonTime,
    ClosedCohort,
    CaseControl,
}
