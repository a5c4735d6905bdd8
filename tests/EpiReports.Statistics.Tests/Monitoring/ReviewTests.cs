using CsCheck;

namespace EpiReports.Statistics.Tests.Monitoring;

/// <summary>The fixed figures are from R 4.2's ppois, p.adjust and chisq.test.</summary>
public class ReviewTests
{
    [Theory]
    [InlineData(84, 52.3, 6.67830162434328e-05)]
    [InlineData(2, 9.5, 8.32726607500669e-03)]
    [InlineData(400, 100, 1.54748602363404e-112)]
    [InlineData(5, 5, 1)]
    [InlineData(0, 0.1, 1)]
    public void The_exact_p_value_is_twice_the_smaller_tail(double observed, double expected, double p) =>
        Near.Relative(p, OneGroup.ExactP(observed, expected), 1e-10);

    [Fact]
    public void There_is_no_p_value_when_nothing_is_expected() => Assert.Null(OneGroup.ExactP(0, 0));

    [Theory]
    [InlineData(0.005, null)]
    [InlineData(0.05, 0.008)]
    [InlineData(0.09, 0.042)]
    public void Benjamini_Hochberg_passes_all_up_to_the_last_that_passes(double rate, double? threshold) =>
        Assert.Equal(
            threshold, BenjaminiHochberg.Threshold([0.216, 0.041, 0.001, 0.06, 0.039, 0.008, 0.042, 0.074, 0.205, 0.212], rate));

    [Fact]
    public void Overdispersion_is_Pearsons_test_against_the_common_ratio()
    {
        ChiSquareTest test = Funnel.Overdispersion([12, 30, 0, 7, 51], [15, 20, 0, 10, 35]);

        Near.Relative(7.05142857142857, test.Statistic, 1e-12);
        Near.Relative(0.0702765089697004, test.P, 1e-10);
        Assert.Equal(3, test.DegreesOfFreedom);
    }

    [Fact]
    public void The_funnel_the_exact_interval_and_the_p_value_agree() =>
        Gen.Select(Gen.Double[-3, 5], Gen.Double[-4, 4], Gen.OneOf(0.95, 0.998)).ForAll(3000, example =>
        {
            var (power, deviate, confidence) = example;
            var level = new ConfidenceLevel(confidence);
            double expected = Math.Pow(10, power);
            double observed = Math.Max(0, Math.Round(expected + (deviate * Math.Sqrt(expected + 1))));
            bool inside = Funnel.Limits(expected, level).Contains(observed / expected);

            Assert.Equal(inside, OneGroup.Smr(observed, expected).Exact(level).Interval.Contains(1));
            Assert.Equal(inside, OneGroup.ExactP(observed, expected) >= 1 - confidence);
        });
}
