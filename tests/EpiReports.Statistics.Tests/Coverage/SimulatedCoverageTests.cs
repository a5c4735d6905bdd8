using MathNet.Numerics.Distributions;
using static EpiReports.Statistics.Tests.Near;

namespace EpiReports.Statistics.Tests.Coverage;

/// <summary>
/// How often 95% intervals hold the truth in invented studies, among the intervals that exist. With 4,000 replicates the
/// standard error is 0.35 near 95.
/// </summary>
public class SimulatedCoverageTests(ITestOutputHelper output)
{
    private const int Replicates = 4000;

    private readonly Random random = new(1985);

    [Theory]
    [InlineData(1)]
    [InlineData(3.5)]
    [InlineData(10)]
    public void Fifty_matched_sets_of_one_case_and_four_controls(double oddsRatio)
    {
        MantelHaenszelOddsRatio[] studies = Repeat(Replicates, () =>
            MantelHaenszel.OddsRatio(new CaseControlTable(Repeat(50, () => MatchedSet(oddsRatio)))));

        Covers(94, 97, "mh-odds-ratio, fieller", studies, x => x.Fieller(NinetyFive), oddsRatio);
        Covers(94, 97, "mh-odds-ratio, robins-breslow-greenland", studies, x => x.RobinsBreslowGreenland(NinetyFive), oddsRatio);
        var (least, most) = OfTestBased(oddsRatio);
        Covers(least, most, "mh-odds-ratio, test-based", studies, x => x.TestBased(NinetyFive), oddsRatio);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(10)]
    public void Twenty_strata_of_person_time_with_ten_reference_cases(double ratio)
    {
        // The exposed have from 550 to 1,500 person-years a stratum, 20,500 in all; the reference's rate is 0.5 per 1,000.
        PersonTimeTable[] studies = Repeat(Replicates, () => new PersonTimeTable([.. Enumerable.Range(11, 20).Select(k =>
            new PersonTimeStratum(Poisson.Sample(random, ratio * k * 0.025), k * 50, Poisson.Sample(random, 0.5), 1000))]));
        double gap = (ratio - 1) * 0.0005;
        double fraction = (ratio - 1) * 20_500 / ((ratio * 20_500) + 20_000);

        Covers(94, 97, "mh-rate-ratio, fieller", studies, x => MantelHaenszel.RateRatio(x).Fieller(NinetyFive), ratio);
        Covers(94, 97, "mh-rate-difference, fieller", studies, x => MantelHaenszel.RateDifference(x).Fieller(NinetyFive), gap);
        Covers(92, 97, "smr, fieller", studies, x => StandardizedRatios.Smr(x).Fieller(NinetyFive), ratio);
        Covers(94, 98, "srr, wald", studies, x => StandardizedRatios.Srr(x).Wald(NinetyFive), ratio);
        Covers(92, 97, "etiologic-fraction, fieller", studies, x => Fractions.Etiologic(x).Fieller(NinetyFive), fraction);
        var (least, most) = OfTestBased(ratio);
        Covers(least, most, "mh-rate-ratio, test-based", studies, x => MantelHaenszel.RateRatio(x).TestBased(NinetyFive), ratio);
        Covers(0, 92, "smr, exact", studies, x => StandardizedRatios.Smr(x).WithExpectedKnown.Exact(NinetyFive), ratio);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(25)]
    public void A_standardised_rate_on_few_cases(double expectedCases)
    {
        double[] personYears = [40_000, 30_000, 20_000, 8000, 2000];
        double[] weights = [0.3, 0.25, 0.2, 0.15, 0.1];
        double[] rates = [.. new[] { 0.05, 0.15, 0.3, 0.3, 0.2 }.Select((share, k) => share * expectedCases / personYears[k])];
        double truth = rates.Zip(weights, (rate, weight) => rate * weight).Sum();
        StandardizedRate[] registries = Repeat(Replicates, () => DirectStandardization.Rate(
            [.. rates.Select((rate, k) => (double)Poisson.Sample(random, rate * personYears[k]))], personYears, weights));

        Covers(95, 100, "standardized-rate, gamma", registries, x => x.Gamma(NinetyFive), truth);
        Covers(0, 94, "standardized-rate, wald", registries, x => x.Wald(NinetyFive), truth);
    }

    private static T[] Repeat<T>(int count, Func<T> draw) => [.. Enumerable.Range(0, count).Select(_ => draw())];

    /// <summary>Test-based limits cover as stated with no effect, and too seldom far from it.</summary>
    private static (double Least, double Most) OfTestBased(double ratio) => (ratio == 1 ? 94 : 0, ratio == 10 ? 92 : 97);

    private CaseControlStratum MatchedSet(double oddsRatio)
    {
        double exposure = ContinuousUniform.Sample(random, 0.1, 0.5);
        int exposedCase = Bernoulli.Sample(random, oddsRatio * exposure / ((oddsRatio * exposure) + 1 - exposure));
        int exposedControls = Binomial.Sample(random, exposure, 4);
        return new CaseControlStratum(exposedCase, exposedControls, 1 - exposedCase, 4 - exposedControls);
    }

    private void Covers<T>(double least, double most, string name, T[] studies, Func<T, Estimate> method, double truth)
    {
        Interval[] intervals = [.. studies.Select(study => method(study).Interval).Where(interval => interval.IsDefined)];
        double coverage = 100.0 * intervals.Count(interval => interval.Contains(truth)) / intervals.Length;
        output.WriteLine($"{name}: {coverage:F1}");
        Assert.InRange(coverage, least, most);
    }
}
