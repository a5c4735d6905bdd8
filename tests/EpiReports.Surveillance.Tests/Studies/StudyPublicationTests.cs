using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Snapshots;
using EpiReports.Surveillance.Studies;

namespace EpiReports.Surveillance.Tests.Studies;

public class StudyPublicationTests
{
    private static StudyData ThreeLevels => new StudyData(Design.PersonTime)
        .Cell("all", "heavy", 40, 1000)
        .Stratum("all", exposed: (10, 1000), unexposed: (20, 1000));

    [Fact]
    public void The_named_reference_decides_the_direction()
    {
        StudyAnalysis study = new StudyData(Design.ClosedCohort).Stratum("all", (20, 100), (10, 100)).Analyse();

        Assert.Equal(2, study.Find("mh-risk-ratio", "fieller", "exposed")!.Value.Figure.Value!.Value, 1e-12);
        Assert.Equal(1.0 / 3, study.Find("etiologic-fraction", "fieller")!.Value.Figure.Value!.Value, 1e-12);
    }

    [Fact]
    public void Counts_come_for_each_level_and_stratum_and_their_totals()
    {
        StudyAnalysis study = new StudyData(Design.CaseControl)
            .Stratum("young", (1, 20), (2, 40))
            .Stratum("old", (4, 80), (8, 160))
            .Analyse();

        double? Count(string measure, string level, string stratum) => study.Find(measure, "", level, stratum)?.Figure.Value;

        Assert.Equal((4, 5), (Count("cases", "exposed", "old"), Count("cases", "exposed", "")));
        Assert.Equal((3, 15), (Count("cases", "", "young"), Count("cases", "", "")));
        Assert.Equal(300, Count("controls", "", ""));
    }

    [Fact]
    public void The_trend_test_needs_levels_and_follows_their_order()
    {
        StudyAnalysis ordered = ThreeLevels.Analyse(levels: ["exposed", "unexposed", "heavy"]);

        // Scores -1, 0 and 1 on equal person-years: (40 - 10)² over 70 times 2/3.
        Assert.Equal(900 / (70 * 2.0 / 3), ordered.Find("trend", "mantel")!.Value.Test!.Value.Statistic!.Value, 1e-9);
        Assert.Equal(["exposed", "unexposed", "heavy"], ordered.Levels);
        Assert.Null(ThreeLevels.Analyse().Find("trend", "mantel"));
    }

    [Fact]
    public void A_level_missing_from_the_definition_is_refused() => Assert.Contains(
        "'heavy' is not among the levels",
        Assert.Throws<BadInputException>(() => ThreeLevels.Publish(levels: ["unexposed", "exposed"])).Message);

    [Fact]
    public void An_unknown_reference_is_refused_with_the_levels_that_exist()
    {
        StudyData data = new StudyData(Design.PersonTime).Cell("all", "no", 5, 100).Cell("all", "yes", 5, 100);

        string message = Assert.Throws<BadInputException>(() => data.Publish()).Message;

        Assert.Contains("no level 'unexposed'. The exposure levels are 'no' and 'yes'", message);
    }

    [Fact]
    public void A_level_with_nobody_in_it_does_not_stop_the_others()
    {
        StudyAnalysis study = ThreeLevels.Cell("all", "empty", 0, 0).Analyse();

        Assert.Equal(2, study.Find("mh-rate-ratio", "fieller", "heavy")!.Value.Figure.Value!.Value, 1e-12);
        Assert.Equal(0, study.Find("cases", "", "empty")!.Value.Figure.Value);
    }

    [Fact]
    public void Strata_of_age_come_in_order_of_age()
    {
        var data = new StudyData(Design.PersonTime);
        Array.ForEach(["100+", "5-9", "<5", "10-14"], age => data.Stratum(age, (1, 10), (1, 10)));

        Assert.Equal(["<5", "5-9", "10-14", "100+"], data.Analyse().Strata);
    }

    [Fact]
    public void A_total_among_the_strata_is_warned_of()
    {
        StudyData data = new StudyData(Design.PersonTime).Stratum("40-49", (9, 10), (9, 10)).Stratum("Total", (9, 10), (9, 10));

        Assert.Contains("“Total”", Assert.Single(data.Publish().Warnings));
    }

    [Fact]
    public void A_comparison_is_unreliable_if_either_side_has_few_cases()
    {
        StudyAnalysis study = ThreeLevels.Analyse();

        Assert.Equal(Marks.Unreliable, study.Find("mh-rate-ratio", "fieller", "exposed")!.Value.Marks);
        Assert.Equal(Marks.None, study.Find("mh-rate-ratio", "fieller", "heavy")!.Value.Marks);
    }

    [Fact]
    public void A_stored_snapshot_gives_the_same_rows()
    {
        StudyData data = new StudyData(Design.CaseControl) { Sources = [new SourceCount("", "50-54", 35, 116_100, 5)] }
            .Stratum("50-54", (24, 22), (7, 9));

        Snapshot stored = SnapshotFormat.FromBytes(SnapshotFormat.ToBytes(data.Snapshot));

        Assert.Equal(data.Publish().Rows(), Publication.Publish(data.Definition with { HideBelow = 0 }, stored).Rows());
    }
}
