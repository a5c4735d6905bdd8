using EpiReports.Files.Strata;
using EpiReports.Files.Tables;
using EpiReports.Statistics;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Catalogue;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Files.Tests.Strata;

/// <summary>
/// In these files a space stands for the end of a line, and the header starts with stratum, exposure and cases.
/// </summary>
public sealed class StrataFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("total a,no,1,9 a,yes,1.5,9", 3, "cases is not a whole number")]
    [InlineData("total a,no,1,9 a,yes,1,9.5", 3, "total is not a whole number")]
    [InlineData("controls a,no,-1,9 a,yes,1,9", 2, "cases is negative")]
    [InlineData("person_years a,no,1,9 a,yes,0,-9", 3, "person_years is negative")]
    [InlineData("person_years a,no,1,9 a,yes,1,1e300", 3, "person_years is above 10^15")]
    [InlineData("total a,no,1,9 a,yes,10,9", 3, "more cases than its total")]
    [InlineData("person_years a,no,1,9 a,yes,2,0", 3, "Stratum 'a' with exposure 'yes' has cases but no person-years")]
    [InlineData("total a,no,1,9 a,yes,1,9 a,no,2,9", 4, "is given twice, first on line 2")]
    [InlineData("total a,no,1,9 a,yes,0,0 b,yes,0,0", 3, "Exposure 'yes' has no total in any stratum")]
    [InlineData("controls a,no,1,9 b,no,1,9", 2, "needs two or more levels")]
    [InlineData("total a,no,1,9 ,yes,1,9", 3, "The stratum is empty")]
    [InlineData("person_years,weight a,no,1,9,3 b,no,1,9,", 3, "weight is empty here")]
    [InlineData("person_years,width a,no,1,9,5 a,yes,1,9,10", 3, "width differs between the rows of stratum 'a'")]
    [InlineData("person_years,reference_rate a,no,1,9,-0.1", 2, "reference_rate is negative")]
    [InlineData("controls,source_cases a,no,1,9,7 a,yes,1,9,7", 2, "Only one of source_cases and source_person_years")]
    [InlineData("controls,source_cases,source_person_years a,no,1,9,7,0 a,yes,1,9,7,0", 2, "source_person_years is zero")]
    [InlineData("total,controls a,no,1,9,8 a,yes,1,9,8", 1, "Choose with --design")]
    [InlineData("persons a,no,1,9 a,yes,1,9", 1, "There is no column 'person_years', 'total' or 'controls'")]
    [InlineData("total a,no,1,9 b,no,2,9 Total,no,4,18", 4, "it has 4 cases and its parts have 3")]
    public void A_fault_names_its_line(string rows, int line, string problem)
    {
        BadInputException fault = Assert.Throws<BadInputException>(() => Read(rows));

        Assert.EndsWith($"counts.csv:{line}", fault.Place, StringComparison.Ordinal);
        Assert.Contains(problem, fault.Problem, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("total a,no,1,9 a,yes,1,9", Design.ClosedCohort)]
    [InlineData("controls a,no,1,9 a,yes,1,9", Design.CaseControl)]
    [InlineData("person_years a,no,1,9 a,yes,1,9", Design.PersonTime)]
    [InlineData("person_years,weight a,no,1,9,1 a,yes,1,9,1", Design.Registry)]
    public void The_columns_tell_the_design(string rows, Design design) => Assert.Equal(design, Read(rows).Design);

    [Theory]
    [InlineData("Total,no,4,20 Total,yes,6,20")]
    [InlineData("all,no,4,20 all,yes,6,20")]
    [InlineData("a,Total,3,20 b,Total,7,20 Total,,10,40")]
    public void Rows_of_totals_are_left_out_with_a_note(string totals)
    {
        StrataFile file = Read($"total a,no,1,10 a,yes,2,10 b,no,3,10 b,yes,4,10 {totals}");

        Assert.Equal(new Counts(10, 40), file.Analyses.Single().Table.Counts.Total);
        Assert.Contains("rows of totals", Assert.Single(file.Notes), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("young", "Young.", true)]
    [InlineData("5-9", "5–9", true)]
    [InlineData("old", "ｏｌｄ", true)]
    [InlineData("<5", ">5", false)]
    [InlineData("1.5", "15", false)]
    public void Strata_that_look_alike_get_a_warning(string first, string second, bool warned) =>
        Assert.Equal(warned, Read($"total {first},no,1,9 {second},yes,1,9").Notes.Any(note => note.Contains("kept apart")));

    [Fact]
    public void Both_exposures_together_is_a_level_and_no_total() => Assert.Equal(
        ["neither", "smoke", "dust", "both"],
        Read("total a,neither,1,50 a,smoke,2,30 a,dust,3,20 a,both,6,10").Analyses.Single().Table.Levels);

    [Fact]
    public void Every_analysis_takes_the_files_first_level_as_its_reference()
    {
        StrataFile file = Read("total,sex a,no,1,9,F a,yes,2,9,M a,no,3,9,M a,yes,4,9,F", "sex");

        Assert.Equal(["F", "M"], file.Analyses.Select(analysis => Assert.Single(analysis.Key)));
        Assert.All(file.Analyses, analysis => Assert.Equal(["no", "yes"], analysis.Table.Levels));
    }

    [Fact]
    public void A_measure_says_which_column_it_lacks()
    {
        StrataFile file = Read("person_years,weight a,no,1,9,1");

        BadInputException fault = Assert.Throws<BadInputException>(() => file.Check(new CatalogueRequest { Measures = ["smr"] }));

        Assert.StartsWith("smr needs a reference_rate column", fault.Problem, StringComparison.Ordinal);
    }

    private StrataFile Read(string rows, params string[] by)
    {
        using TableReader table =
            TableReader.Open(folder.Write("counts.csv", $"stratum,exposure,cases,{rows} ".Replace(' ', '\n')));
        return new StrataFile(table, design: null, reference: null, by);
    }
}
