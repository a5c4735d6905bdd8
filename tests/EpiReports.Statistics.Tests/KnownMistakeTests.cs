using static EpiReports.Statistics.Tests.Near;

namespace EpiReports.Statistics.Tests;

/// <summary>Mistakes with intervals, zeros and overflow that users of other tools have reported.</summary>
public class KnownMistakeTests
{
    private static StandardizedRate TwoAges => DirectStandardization.Rate([10, 40], [10_000, 10_000], [3, 1]);

    [Fact]
    public void The_confidence_level_is_used()
    {
        Printed(2, 0.8635, 3.9408, OneGroup.Smr(8, 4).Exact(NinetyFive), 4);
        Printed(2, 0.9952, 3.6087, OneGroup.Smr(8, 4).Exact(new ConfidenceLevel(0.9)), 4);
    }

    [Fact]
    public void Weights_are_rescaled()
    {
        Relative(175e-5, TwoAges.Value, 1e-14);
        Relative(100e-5, DirectStandardization.Rate([10], [10_000], [3]).Value, 1e-14);
    }

    [Fact]
    public void An_area_without_people_has_no_rate_and_says_why()
    {
        Estimate rate = DirectStandardization.Rate([0, 0], [0, 0], [3, 1]).Gamma(NinetyFive);

        Assert.Equal((null, null, null), (rate.Value, rate.Lower, rate.Upper));
        Assert.Equal("no population", rate.Reason.Describe());
    }

    [Fact]
    public void Cases_without_person_years_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => OneGroup.Rate(2, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => new PersonTimeTable(new PersonTimeStratum(2, 0, 1, 10)));
        Assert.Throws<ArgumentOutOfRangeException>(() => DirectStandardization.Rate([2], [0], [1]));
    }

    [Fact]
    public void Large_counts_do_not_overflow()
    {
        var table = new CaseControlTable(new(60_000, 40_000, 50_000, 50_000), new(30_000, 20_000, 25_000, 25_000));

        Printed(1.5, 1.4785, 1.5219, MantelHaenszel.OddsRatio(table).RobinsBreslowGreenland(NinetyFive), 4);
        Assert.Equal(3030.28, MantelHaenszel.Test(table).Statistic!.Value, 2);
        Relative(1e-9, OneGroup.Risk(7, 7_000_000_000).Value, 1e-14);
        Relative(3.688879454 / 6_746_356_647, OneGroup.Risk(0, 6_746_356_647).Exact(NinetyFive).Upper, 1e-9);
    }

    [Fact]
    public void Expected_cases_are_not_rounded() => Assert.Equal(71.43, OneGroup.Smr(1, 0.014).Value!.Value, 2);

    [Fact]
    public void Nothing_is_added_to_a_zero_cell()
    {
        CrudeOddsRatio ratio = Crude.OddsRatio(new CaseControlTable(new CaseControlStratum(5, 5, 10, 0)));

        Assert.Equal(0, ratio.Value);
        Assert.Equal(UndefinedReason.ZeroCell, ratio.Wald(NinetyFive).Reason);
        Assert.Equal(0, ratio.Score(NinetyFive).Lower);
        Printed(0, 0, 1.4756, OneGroup.Smr(0, 2.5).Exact(NinetyFive), 4);
    }

    [Fact]
    public void Equal_rates_have_an_interval_of_positive_width()
    {
        Estimate ratio = DirectStandardization.Ratio(TwoAges, TwoAges).Tiwari(NinetyFive);

        Assert.Equal(1, ratio.Value);
        Assert.InRange(ratio.Lower!.Value, 0.5, 0.8);
        Assert.InRange(ratio.Upper!.Value, 1.25, 2);
    }

    [Fact]
    public void The_other_root_of_Fiellers_equation_is_no_limit()
    {
        Estimate smr = StandardizedRatios.Smr(new PersonTimeTable(new PersonTimeStratum(10, 1000, 3, 1000))).Fieller(NinetyFive);

        Printed(3.333, 0.986, double.PositiveInfinity, smr, 3);
        Assert.False(smr.Interval.IsBounded);
    }

    [Fact]
    public void The_quantile_of_a_large_count_is_found() =>
        Printed(15_464, 15_145.563, 15_787.204, OneGroup.Rate(15_464, 1).Exact(new ConfidenceLevel(0.99)), 3);
}
