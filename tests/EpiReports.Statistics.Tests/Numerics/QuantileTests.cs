using CsCheck;

namespace EpiReports.Statistics.Tests.Numerics;

/// <summary>The fixed figures are from R 4.2's qgamma and qbeta.</summary>
public class QuantileTests
{
    [Theory]
    [InlineData(0.06, 0.5, 5.4427028033722e-11, 0.00489597537199232)]
    [InlineData(0.06, 0.95, 1.1725947726517e-27, 0.664660466993558)]
    [InlineData(0.06, 0.9999, 1.21987280118498e-72, 5.39566268997724)]
    [InlineData(0.9, 0.5, 0.231191356509453, 1.2473282885862)]
    [InlineData(0.9, 0.95, 0.0160242956025701, 3.47491502247915)]
    [InlineData(0.9, 0.9999, 1.59319738296687e-05, 9.60145258882236)]
    [InlineData(2.5, 0.5, 1.33730140471608, 3.31283988191463)]
    [InlineData(2.5, 0.95, 0.415605806743331, 6.41625099701501)]
    [InlineData(2.5, 0.9999, 0.0310504248116872, 13.6468537263595)]
    [InlineData(30.3, 0.5, 26.4283659107296, 33.8092627831946)]
    [InlineData(30.3, 0.95, 20.4872021009731, 42.0025553843759)]
    [InlineData(30.3, 0.9999, 13.4015067038809, 56.5593718753841)]
    [InlineData(176.9, 0.5, 167.756652304182, 185.680142500897)]
    [InlineData(176.9, 0.95, 151.791423810157, 203.902110588701)]
    [InlineData(176.9, 0.9999, 129.794123331569, 233.419489045856)]
    [InlineData(180, 0.5, 170.778308688093, 188.858483174889)]
    [InlineData(180, 0.95, 154.663900622556, 207.229647089359)]
    [InlineData(180, 0.9999, 132.443361798212, 236.970437709102)]
    [InlineData(15465, 0.5, 15380.9408646406, 15548.6957615885)]
    [InlineData(15465, 0.95, 15222.2106379467, 15709.6836591266)]
    [InlineData(15465, 0.9999, 14985.877501837, 15953.5468442069)]
    [InlineData(1e+10, 0.5, 9999932550.84329, 10000067448.7933)]
    [InlineData(1e+10, 0.95, 9999804004.5487, 10000195997.3456)]
    [InlineData(1e+10, 0.9999, 9999610945.52358, 10000389063.9009)]
    public void Gamma_quantiles_match_R(double shape, double confidence, double lower, double upper)
    {
        var level = new ConfidenceLevel(confidence);

        Near.Relative(lower, GammaDistribution.LowerQuantile(shape, level), 1e-11);
        Near.Relative(upper, GammaDistribution.UpperQuantile(shape, level), 1e-11);
    }

    [Theory]
    [InlineData(1, 0.06, 0.5, 119.868261860598)]
    [InlineData(1, 0.06, 0.9999, 0.000833701503423125)]
    [InlineData(1, 1e+10, 0.5, 2.87682072455919e-11)]
    [InlineData(1, 1e+10, 0.9999, 5.00012500416628e-15)]
    [InlineData(3.5, 12.25, 0.5, 0.171386494422847)]
    [InlineData(3.5, 12.25, 0.9999, 0.0091236486010056)]
    [InlineData(1e+10, 2, 0.5, 3713834867.62207)]
    [InlineData(1e+10, 2, 0.9999, 799573265.037049)]
    [InlineData(5000, 7000, 0.5, 0.705403669623959)]
    [InlineData(5000, 7000, 0.9999, 0.664523727031729)]
    [InlineData(1e+10, 1e+10, 0.5, 0.999990461319969)]
    [InlineData(1e+10, 1e+10, 0.9999, 0.999944980235524)]
    public void Beta_quantiles_match_R(double a, double b, double confidence, double odds) =>
        Near.Relative(odds, BetaDistribution.LowerOdds(a, b, new ConfidenceLevel(confidence)), 1e-11);

    [Fact]
    public void Quantiles_invert_their_tails_for_any_shape()
    {
        Gen<double> shapes = Gen.Double[-1.5, 10].Select(power => Math.Pow(10, power));
        Gen.Select(shapes, shapes, Gen.OneOf(0.5, 0.8, 0.95, 0.998, 0.9999, 0.99999999)).ForAll(5000, example =>
        {
            var (a, b, confidence) = example;
            var level = new ConfidenceLevel(confidence);
            Near.Relative(level.Tail, GammaDistribution.UpperTail(a, GammaDistribution.UpperQuantile(a, level)), 1e-8);
            Near.Relative(level.Tail, GammaDistribution.LowerTail(a + 1, GammaDistribution.LowerQuantile(a + 1, level)), 1e-8);
            Near.Relative(level.Tail, BetaDistribution.LowerTail(a + 1, b, BetaDistribution.LowerOdds(a + 1, b, level)), 1e-8);
        });
    }

    [Fact]
    public void Cached_limits_are_right_when_threads_ask_for_different_levels()
    {
        ConfidenceLevel[] levels = [new(0.9), new(0.95), new(0.998)];

        Parallel.For(0, 6000, i =>
        {
            var (count, level) = (i % 40, levels[i % levels.Length]);
            Assert.Equal(GammaDistribution.UpperQuantile(count + 1, level), OneGroup.Rate(count, 1).Exact(level).Upper);
        });
    }
}
