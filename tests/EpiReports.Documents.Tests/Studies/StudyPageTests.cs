using System.Globalization;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Studies;

namespace EpiReports.Documents.Tests.Studies;

/// <summary>What a study's PDF says, against its results.csv.</summary>
public sealed class StudyPageTests
{
    [Theory]
    [InlineData(Design.PersonTime, "Mantel-Haenszel rate ratio", "mh-rate-ratio", "fieller", "N3", 1)]
    [InlineData(Design.PersonTime, "SRR", "srr", "wald", "N3", 1)]
    [InlineData(Design.PersonTime, "SIR against the reference", "smr", "fieller", "N3", 1)]
    [InlineData(Design.PersonTime, "Rate difference", "rate-difference", "score", "N1", 1e5)]
    [InlineData(Design.PersonTime, "Etiologic fraction", "etiologic-fraction", "fieller", "0.0'%'", 100)]
    [InlineData(Design.ClosedCohort, "Mantel-Haenszel risk ratio", "mh-risk-ratio", "fieller", "N3", 1)]
    [InlineData(Design.ClosedCohort, "Risk difference", "risk-difference", "score", "0.00'%'", 100)]
    [InlineData(Design.CaseControl, "Mantel-Haenszel odds ratio", "mh-odds-ratio", "fieller", "N3", 1)]
    public void An_estimate_stands_with_its_recommended_and_its_test_based_limits(
        Design design, string label, string measure, string method, string format, double scale)
    {
        var run = new RenderedRun(Ordinary(design).Publish());

        string[] own = Printed(run, measure, method, format, scale: scale);
        string[] testBased = Printed(run, measure, "test-based", format, scale: scale);

        Assert.Contains($"{label} {own[0]} {own[1]} to {own[2]} {testBased[1]} to {testBased[2]}", run.Lines());
    }

    [Fact]
    public void Each_stratum_has_its_counts_and_its_own_ratio()
    {
        var run = new RenderedRun(Ordinary(Design.PersonTime).Publish());

        string[] ratio = Printed(run, "rate-ratio", "exact", "N3", stratum: "50-59");

        Assert.Contains($"50–59 90 1,100 50 1,300 {ratio[0]} {ratio[1]} to {ratio[2]}", run.Lines());
    }

    [Fact]
    public void A_source_population_gives_rates_and_risks()
    {
        SourceCount[] sources = [new("", "40-49", 90, 300_000, 10), new("", "50-59", 160, 200_000, 10)];
        var run = new RenderedRun(Ordinary(Design.CaseControl, sources).Publish());

        string[] risk = Printed(run, "cumulative-risk", "wald-log", "0.00'%'", level: "", scale: 100);

        Assert.Equal("1.09%", risk[0]); // 1 - exp(-(30 + 80) × 10 / 100,000)
        Assert.Contains($"Whole population {risk[0]} {risk[1]} to {risk[2]}", run.Lines());
    }

    [Fact]
    public void The_first_page_gives_the_main_estimate_and_no_needless_caution()
    {
        var run = new RenderedRun(Ordinary(Design.PersonTime).Publish());

        string[] ratio = Printed(run, "mh-rate-ratio", "fieller", "N3");

        Assert.Contains($"The incidence rate was {ratio[0]} times as high (95% interval {ratio[1]} to {ratio[2]})", run.Text());
        Assert.Single(ReportDigest.Of(Ordinary(Design.PersonTime).Publish(), changes: null).Findings);
    }

    [Theory]
    [InlineData(200, 1000, 20, 1000, "The strata disagree")]
    [InlineData(400, 1000, 20, 100, "Crude and adjusted differ")]
    public void The_first_page_cautions(long cases, double years, long otherCases, double otherYears, string caution)
    {
        PublishedStudy study = new StudyData(Design.PersonTime)
            .Stratum("young", (40, 1000), (20, 1000))
            .Stratum("old", (cases, years), (otherCases, otherYears))
            .Publish();

        Assert.Contains(caution, new RenderedRun(study).Pages()[0].Lines);
        Assert.Equal(2, ReportDigest.Of(study, changes: null).Findings.Count);
    }

    [Theory]
    [InlineData(0, 0, "No rate ratio can be calculated: no cases.")]
    [InlineData(9, 0, "to no upper limit), as a count that it rests on is zero.")]
    [InlineData(0, 9, "The rate ratio is 0 (95% interval 0.000 to")]
    public void Zeros_read_as_sense(long exposed, long unexposed, string words)
    {
        PublishedStudy study = new StudyData(Design.PersonTime).Stratum("all", (exposed, 100), (unexposed, 100)).Publish();

        Assert.Contains(words, new RenderedRun(study).Text().Replace('\u00A0', ' '));
    }

    [Fact]
    public void A_deficit_gives_the_preventive_fraction()
    {
        var run = new RenderedRun(new StudyData(Design.PersonTime).Stratum("all", (30, 1000), (90, 1000)).Publish());

        Assert.Contains(run.Lines(), line => line.StartsWith("Preventive fraction 33.3%", StringComparison.Ordinal));
        Assert.DoesNotContain("Etiologic fraction", run.Text());
    }

    [Fact]
    public void A_stratum_that_the_CSV_hides_has_stars_and_no_ratio()
    {
        var data = new StudyData(Design.PersonTime).Stratum("S0", (32, 500), (2, 400));
        Array.ForEach([1, 2, 3, 4], i => data.Stratum($"S{i}", (50 * i, 500), (22 * i, 400)));
        var run = new RenderedRun(data.Publish(hideBelow: 5));

        var hidden = run.Csv().Where(row => row is { Measure: "rate-ratio", Method: "exact", Note: "hidden" });

        Assert.Equal(3, hidden.Count());
        Assert.Equal(
            hidden.Select(row => $"{row.Stratum} * 500 * 400 *"),
            run.Lines().Where(line => line is ['S', >= '0' and <= '4', ..] && line.Contains('*')));
    }

    /// <summary>Any trace of the hidden cells, in a sentence, a plot, an axis or a mark, would change the bytes.</summary>
    [Theory]
    [InlineData(Design.PersonTime)]
    [InlineData(Design.ClosedCohort)]
    [InlineData(Design.CaseControl)]
    public void Studies_that_differ_only_in_hidden_counts_give_the_same_files(Design design)
    {
        RenderedRun Moved(int cases) => new(new StudyData(design)
            .Stratum("young", (1 + cases, 200), (4 - cases, 500))
            .Stratum("old", (4 - cases, 300), (1 + cases, 100))
            .Publish(hideBelow: 5));

        var (one, other) = (Moved(0), Moved(3));

        Assert.Contains("ratio is withheld", one.Text());
        Assert.All(one.Names, name => Assert.True(one[name].SequenceEqual(other[name]), $"{name} differs"));
    }

    private static StudyData Ordinary(Design design, params SourceCount[] sources) => new StudyData(design) { Sources = sources }
        .Stratum("40-49", (45, 1000), (30, 1200))
        .Stratum("50-59", (90, 1100), (50, 1300));

    private static string[] Printed(
        RenderedRun run,
        string measure,
        string method,
        string format,
        string level = "exposed",
        string stratum = "",
        double scale = 1) =>
    [
        .. run.Csv().Single(row => (row.Measure, row.Method, row.Group, row.Stratum) == (measure, method, level, stratum))
            .Numbers.Select(number => (scale * number).ToString(format, CultureInfo.InvariantCulture)),
    ];
}
