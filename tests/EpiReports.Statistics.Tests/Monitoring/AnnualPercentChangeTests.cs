using System.Globalization;

namespace EpiReports.Statistics.Tests.Monitoring;

/// <summary>
/// The figures are from R 4.2: glm(cases ~ factor(band) + year + offset(log(person_years)), quasipoisson), with normal limits.
/// </summary>
public class AnnualPercentChangeTests
{
    [Theory]
    [InlineData(1943, 2.42562627428267, 2.26163080634028, 2.58988473933641)]
    [InlineData(1987, 1.67151189775312, 0.496000285090203, 2.86077358551937)]
    public void Danish_testis_cancer_in_five_year_bands_matches_R(int from, double change, double lower, double upper)
    {
        TrendCell[] cells =
        [
            .. File.ReadLines(Checkout.Shared("data/testis-denmark-by-year.csv")).Skip(1)
                .Select(line => Array.ConvertAll(line.Split(','), field => double.Parse(field, CultureInfo.InvariantCulture)))
                .Where(row => row[1] >= from)
                .GroupBy(row => (Band: (int)Math.Min(row[0] / 5, 17), Year: (int)row[1]))
                .Select(cell => new TrendCell(cell.Key.Band, cell.Key.Year, cell.Sum(row => row[2]), cell.Sum(row => row[3]))),
        ];

        AssertMatches(change, lower, upper, cells);
    }

    [Fact]
    public void A_band_without_cases_counts_in_the_degrees_of_freedom_as_in_R() => AssertMatches(
        14.15796008595196,
        3.10620561443093,
        26.39433071293058,
        [
            .. Band(0, [0, 0, 0, 0], [9000, 9100, 9200, 9300]),
            .. Band(1, [12, 9, 17, 21], [5000, 5100, 5200, 5300]),
            .. Band(2, [40, 55, 43, 70], [3000, 3100, 3300, 3400]),
        ]);

    [Theory]
    [InlineData(0, 0, 0, UndefinedReason.NoCases)]
    [InlineData(4, 0, 0, UndefinedReason.ZeroCell)]
    [InlineData(0, 0, 4, UndefinedReason.ZeroCell)]
    public void There_is_no_trend_without_cases_or_with_all_at_one_end(
        double first, double second, double third, UndefinedReason reason) =>
        Assert.Equal(
            Estimate.Undefined(reason),
            AnnualPercentChange.QuasiPoisson(Band(0, [first, second, third], [9, 9, 9]), Near.NinetyFive));

    [Fact]
    public void Two_years_give_a_change_but_no_limits()
    {
        Estimate change = AnnualPercentChange.QuasiPoisson(Band(0, [10, 5], [1000, 1000]), Near.NinetyFive);

        Near.Relative(-50, change.Value, 1e-10);
        Assert.Equal(UndefinedReason.TooFewStrata, change.Interval.Reason);
    }

    private static TrendCell[] Band(int band, double[] cases, double[] personYears) =>
        [.. cases.Select((count, year) => new TrendCell(band, 2020 + year, count, personYears[year]))];

    private static void AssertMatches(double change, double lower, double upper, TrendCell[] cells)
    {
        Estimate estimate = AnnualPercentChange.QuasiPoisson(cells, Near.NinetyFive);

        Near.Relative(change, estimate.Value, 1e-8);
        Near.Relative(lower, estimate.Lower, 1e-8);
        Near.Relative(upper, estimate.Upper, 1e-8);
    }
}
