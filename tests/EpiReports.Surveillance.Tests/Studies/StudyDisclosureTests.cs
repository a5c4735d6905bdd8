using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Studies;

namespace EpiReports.Surveillance.Tests.Studies;

public class StudyDisclosureTests
{
    [Theory]
    [InlineData(Design.PersonTime)]
    [InlineData(Design.ClosedCohort)]
    [InlineData(Design.CaseControl)]
    public void Over_a_single_stratum_no_comparison_is_shown(Design design)
    {
        PublishedStudy study = new StudyData(design).Stratum("all", (3, 200), (40, 300)).Publish(hideBelow: 5);

        Assert.All(Estimates(study).Where(row => row.Key.Group != "unexposed"), row => Assert.True(row.IsHidden, row.Measure));
    }

    [Fact]
    public void With_two_strata_the_adjusted_figures_are_withheld_and_the_crude_shown()
    {
        StudyAnalysis study = new StudyData(Design.PersonTime)
            .Stratum("young", (2, 500), (30, 900))
            .Stratum("old", (50, 700), (40, 300))
            .Analyse(hideBelow: 5);

        Assert.True(IsHidden(study, "mh-rate-ratio", "fieller"));
        Assert.True(IsHidden(study, "smr", "fieller"));
        Assert.True(IsHidden(study, "association", "mantel-haenszel"));
        Assert.False(IsHidden(study, "rate-ratio", "exact"));
    }

    [Fact]
    public void Strata_that_carry_no_information_do_not_count_as_cover()
    {
        StudyAnalysis study = new StudyData(Design.PersonTime)
            .Stratum("both", (2, 500), (30, 900))
            .Stratum("no cases", (0, 500), (0, 900))
            .Cell("exposed alone", "exposed", 3, 400)
            .Cell("exposed alone too", "exposed", 4, 400)
            .Analyse(hideBelow: 5);

        Assert.False(IsHidden(study, "cases", ""));
        Assert.True(IsHidden(study, "mh-rate-ratio", "fieller"));
    }

    [Fact]
    public void A_third_stratum_is_given_up_to_keep_the_adjusted_figures()
    {
        var data = new StudyData(Design.PersonTime).Stratum("0", (32, 5000), (2, 1800));
        Array.ForEach([1, 2, 3, 4], i => data.Stratum($"{i}", (50 * i, 4000), (12 * i, 1000 + i)));

        StudyAnalysis study = data.Analyse(hideBelow: 5);

        Assert.False(IsHidden(study, "mh-rate-ratio", "fieller"));
        Assert.Equal(3, study.Strata.Count(stratum => IsHidden(study, "cases", "", stratum)));
        Assert.All(study.Strata, stratum =>
            Assert.Equal(IsHidden(study, "cases", "", stratum), IsHidden(study, "rate-ratio", "exact", stratum)));
    }

    [Fact]
    public void Matched_sets_are_left_out_so_that_their_totals_and_estimates_can_be_shown()
    {
        var data = new StudyData(Design.CaseControl);
        for (int pair = 0; pair < 30; pair++)
        {
            int exposedCases = pair < 20 ? 1 : 0;
            data.Stratum($"pair {pair}", (exposedCases, 1 - exposedCases), (1 - exposedCases, exposedCases));
        }

        PublishedStudy study = data.Publish(hideBelow: 5);

        Assert.All(study.Rows(), row => Assert.Equal("", row.Key.Stratum));
        Assert.Equal(20.0 / 10, study.Analyses[0].Find("mh-odds-ratio", "fieller", "exposed")!.Value.Figure.Value);
    }

    [Fact]
    public void A_few_who_stayed_well_are_as_secret_as_a_few_who_fell_ill()
    {
        StudyAnalysis study = new StudyData(Design.ClosedCohort).Stratum("all", (48, 50), (20, 60)).Analyse(hideBelow: 5);

        Assert.True(IsHidden(study, "cases", "") || IsHidden(study, "total", ""));
        Assert.True(IsHidden(study, "risk", "score"));
    }

    [Fact]
    public void Controls_that_outcomes_share_are_hidden_in_all_or_none()
    {
        var data = new StudyData(Design.CaseControl);
        foreach (var (outcome, cases) in new[] { ("lung", 30), ("bladder", 90) })
        {
            data.Stratum("a", (cases, 2), (cases, 40), outcome).Stratum("b", (cases, 50), (cases, 50), outcome);
            data.Stratum("c", (cases, 50), (cases, 50), outcome);
        }

        var controls = data.Publish(hideBelow: 5).Rows().Where(row => row.Measure == "controls").ToList();

        Assert.Contains(controls, row => row.IsHidden);
        Assert.All(
            controls.GroupBy(row => row.Key with { Outcome = "" }),
            same => Assert.Single(same.DistinctBy(row => row.IsHidden)));
    }

    [Fact]
    public void A_small_count_of_source_cases_takes_its_rates_and_the_risks_with_it()
    {
        SourceCount[] sources = [new("", "a", 3, 9000, 5), new("", "b", 90, 8000, 5)];
        StudyAnalysis study = new StudyData(Design.CaseControl) { Sources = sources }
            .Stratum("a", (0, 20), (0, 30))
            .Stratum("b", (40, 20), (20, 30))
            .Analyse(hideBelow: 5);

        Assert.True(study.Find("incidence-density", "wald-log", "", "a")!.Value.IsHidden);
        Assert.True(study.Find("cumulative-rate", "wald-log")!.Value.IsHidden);
        Assert.False(study.Find("incidence-density", "wald-log", "", "b")!.Value.IsHidden);
    }

    [Theory]
    [InlineData(Design.PersonTime)]
    [InlineData(Design.ClosedCohort)]
    [InlineData(Design.CaseControl)]
    public void No_estimate_is_shown_beside_its_hidden_count(Design design) => Assert.All(Enumerable.Range(1, 20), seed =>
    {
        var random = new Random(seed);
        var data = new StudyData(design);
        for (int stratum = random.Next(1, 5); stratum > 0; stratum--)
        {
            foreach (string level in new[] { "unexposed", "some", "much" })
            {
                data.Cell($"{stratum}", level, random.Next(20), random.Next(20, 40));
            }
        }

        PublishedStudy study = data.Publish(hideBelow: 5);

        var hidden = study.Rows().Where(row => row is { Method: "", IsHidden: true }).Select(row => row.Key).ToHashSet();
        Assert.All(Estimates(study).Where(row => !row.IsHidden && row.Key.Group.Length > 0), row =>
        {
            Assert.DoesNotContain(row.Key, hidden);
            Assert.True(row.Measure is "rate" or "risk" || !hidden.Contains(row.Key with { Group = "unexposed" }), row.Measure);
        });
    });

    private static IEnumerable<ResultRow> Estimates(PublishedStudy study) => study.Rows().Where(row => row.Method.Length > 0);

    private static bool IsHidden(StudyAnalysis study, string measure, string method, string stratum = "") =>
        study.Find(measure, method, "exposed", stratum)!.Value.IsHidden;
}
