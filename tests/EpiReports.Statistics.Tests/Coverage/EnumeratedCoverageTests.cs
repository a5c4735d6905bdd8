using System.Globalization;
using MathNet.Numerics.Distributions;

namespace EpiReports.Statistics.Tests.Coverage;

/// <summary>
/// Miettinen and Nurminen's Tables I and II, found exactly by weighing every possible table where they simulated.
/// </summary>
public class EnumeratedCoverageTests(ITestOutputHelper output)
{
    private const double Negligible = 1e-13;

    [Theory]
    [InlineData("risk-difference", "score")]
    [InlineData("risk-difference", "likelihood-ratio")]
    [InlineData("risk-difference", "wald")]
    [InlineData("risk-ratio", "score")]
    [InlineData("risk-ratio", "likelihood-ratio")]
    [InlineData("risk-ratio", "wald")]
    public void Each_limit_misses_as_often_as_the_reference_says(string measure, string method)
    {
        var coverages = new List<double>();
        foreach (string[] row in File.ReadLines(Checkout.File("tests/reference/coverage.csv")).Select(line => line.Split(',')))
        {
            if (row[1] == measure && row[2] == method)
            {
                double Field(int column) => double.Parse(row[column], CultureInfo.InvariantCulture);

                var (tooHigh, tooLow) = MissesInPerCent(measure, method, Field(3), Field(4), (int)Field(5), (int)Field(6));
                Assert.Equal(Field(10), tooHigh, 0.000051);
                Assert.Equal(Field(11), tooLow, 0.000051);
                coverages.Add(100 - tooHigh - tooLow);
            }
        }

        Assert.Equal(15, coverages.Count);
        output.WriteLine($"{measure}, {method}: {coverages.Min():F1} to {coverages.Max():F1}");
    }

    private static (double LowerTooHigh, double UpperTooLow) MissesInPerCent(
        string measure, string method, double r1, double r0, int n1, int n0)
    {
        double truth = measure == "risk-ratio" ? r1 / r0 : r1 - r0;
        double tooHigh = 0, tooLow = 0;
        for (int a = 0; a <= n1; a++)
        {
            for (int c = 0; c <= n0; c++)
            {
                double chance = Binomial.PMF(r1, n1, a) * Binomial.PMF(r0, n0, c);
                if (chance > Negligible)
                {
                    // As in the paper, a zero cell that leaves no limits counts as a miss on its own side.
                    Estimate estimate = Compute(measure, method, new CohortTable(new CohortStratum(a, n1, c, n0)));
                    tooHigh += estimate.Lower > truth || estimate is { Value: double.PositiveInfinity, Lower: null } ? chance : 0;
                    tooLow += estimate.Upper < truth || estimate is { Value: 0, Upper: null } ? chance : 0;
                }
            }
        }

        return (100 * tooHigh, 100 * tooLow);
    }

    private static Estimate Compute(string measure, string method, CohortTable table) => (measure, method) switch
    {
        ("risk-ratio", "score") => Crude.RiskRatio(table).Score(Near.NinetyFive),
        ("risk-ratio", "likelihood-ratio") => Crude.RiskRatio(table).LikelihoodRatio(Near.NinetyFive),
        ("risk-ratio", _) => Crude.RiskRatio(table).Wald(Near.NinetyFive),
        (_, "score") => Crude.RiskDifference(table).Score(Near.NinetyFive),
        (_, "likelihood-ratio") => Crude.RiskDifference(table).LikelihoodRatio(Near.NinetyFive),
        _ => Crude.RiskDifference(table).Wald(Near.NinetyFive),
    };
}
