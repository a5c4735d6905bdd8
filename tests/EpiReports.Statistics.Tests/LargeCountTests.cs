using static EpiReports.Statistics.Tests.Near;

namespace EpiReports.Statistics.Tests;

/// <summary>At the ends of the range, different methods must meet. Lost digits would show here.</summary>
public class LargeCountTests
{
    private const double Population = 1e10;

    [Fact]
    public void With_billions_of_cases_every_interval_of_the_odds_ratio_is_Woolfs()
    {
        CrudeOddsRatio ratio = Crude.OddsRatio(new CaseControlTable(new CaseControlStratum(6e9, 4e9, 5e9, Population)));
        Func<ConfidenceLevel, Estimate>[] methods =
            [ratio.Exact, ratio.MidP, ratio.Score, ratio.Cornfield, ratio.McCullaghCorrected, ratio.LikelihoodRatio];

        Assert.All(methods, method => AssertMeet(ratio.Wald(NinetyFive), method(NinetyFive)));
    }

    [Fact]
    public void With_billions_of_cases_every_interval_of_a_rate_is_the_normal_one()
    {
        PoissonRatio rate = OneGroup.Rate(Population, 3e12);
        CrudeRateRatio ratio = Crude.RateRatio(new PersonTimeTable(new PersonTimeStratum(Population, 3e12, 2e9, 1e12)));

        AssertMeet(rate.Wald(NinetyFive), rate.Exact(NinetyFive));
        AssertMeet(rate.Wald(NinetyFive), rate.MidP(NinetyFive));
        AssertMeet(ratio.Wald(NinetyFive), ratio.Exact(NinetyFive));
        AssertMeet(ratio.Wald(NinetyFive), ratio.MidP(NinetyFive));
    }

    [Theory]
    [InlineData(0, 4)]
    [InlineData(7, 3)]
    public void A_few_cases_among_billions_of_persons_behave_as_rates(double a, double c)
    {
        var persons = new CohortTable(new(a, Population, c, 2 * Population), new(2, 3 * Population, 5, Population));
        var time = new PersonTimeTable(new(a, Population, c, 2 * Population), new(2, 3 * Population, 5, Population));

        AssertMeet(OneGroup.Rate(a, Population).MidP(NinetyFive), OneGroup.Risk(a, Population).MidP(NinetyFive));
        AssertMeet(Crude.RateRatio(time).Exact(NinetyFive), Crude.OddsRatio(persons).Exact(NinetyFive));
        AssertMeet(MiettinenNurminen.RateRatio(time).Score(NinetyFive), MiettinenNurminen.RiskRatio(persons).Score(NinetyFive));
        AssertMeet(
            MiettinenNurminen.RateDifference(time).Score(NinetyFive),
            MiettinenNurminen.RiskDifference(persons).Score(NinetyFive));
    }

    private static void AssertMeet(Estimate expected, Estimate actual)
    {
        Relative(expected.Value!.Value, actual.Value, 1e-8);
        Relative(expected.Lower!.Value, actual.Lower, 1e-8);
        Relative(expected.Upper!.Value, actual.Upper, 1e-8);
    }
}
