using EpiReports.Surveillance.Definitions;

namespace EpiReports.Surveillance.Catalogue;

/// <summary>The names of the columns of a table of counts.</summary>
public static class CountColumns
{
    public const string Stratum = "stratum";
    public const string Exposure = "exposure";
    public const string Cases = "cases";
    public const string PersonYears = "person_years";
    public const string Total = "total";
    public const string Controls = "controls";
    public const string Weight = "weight";
    public const string ReferenceRate = "reference_rate";
    public const string Width = "width";
    public const string SourceCases = "source_cases";
    public const string SourcePersonYears = "source_person_years";

    /// <summary>The column that stands beside the cases in a design.</summary>
    public static string SizeOf(Design design) => design switch
    {
        Design.ClosedCohort => Total,
        Design.CaseControl => Controls,
        _ => PersonYears,
    };
}
