using EpiReports.Surveillance.Catalogue;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Surveillance.Tests.Catalogue;

public class CatalogueTests
{
    private static readonly CountRow[] ThreeLevels =
    [
        new("young", "some", 10, 100), new("young", "none", 5, 100), new("young", "much", 20, 100),
        new("old", "some", 20, 80), new("old", "none", 12, 90),
    ];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_named_reference_holds_in_any_order_of_rows(bool reversed)
    {
        CountRow[] rows = [new("all", "exposed", 20, 100), new("all", "unexposed", 10, 100)];

        List<CatalogueRow> results = Compute(reversed ? [rows[1], rows[0]] : rows, "unexposed", new CatalogueRequest());

        Assert.Equal(2, results.First(row => row.Measure == "risk-ratio").Estimate!.Value.Value);
        Assert.Equal(1.0 / 3, results.First(row => row.Measure == "etiologic-fraction").Estimate!.Value.Value!.Value, 1e-15);
    }

    [Fact]
    public void A_level_has_no_rows_in_a_stratum_that_lacks_it()
    {
        List<CatalogueRow> rows = Compute(ThreeLevels, "none", new CatalogueRequest { Measures = ["risk"], Methods = ["wald"] });

        Assert.Equal(
            ["none/", "none/young", "none/old", "some/", "some/young", "some/old", "much/", "much/young"],
            rows.Select(row => $"{row.Exposure}/{row.Stratum}"));
    }

    [Fact]
    public void A_cohort_with_one_level_gives_only_its_risk() =>
        Assert.All(
            Compute([ThreeLevels[0], ThreeLevels[3]], null, new CatalogueRequest()), row => Assert.Equal("risk", row.Measure));

    [Fact]
    public void The_trend_follows_the_rising_order_whichever_level_is_the_reference()
    {
        var request = new CatalogueRequest { Measures = ["trend"] };

        double? fromNone = Compute(ThreeLevels, "none", request).Single().Test!.Value.Statistic;
        CatalogueRequest rising = request with { TrendOrder = ["none", "some", "much"] };
        double? fromSome = Compute(ThreeLevels, "some", rising).Single().Test!.Value.Statistic;

        Assert.Equal(fromNone!.Value, fromSome!.Value, 1e-12);
    }

    [Fact]
    public void Each_summary_has_one_recommended_method_and_it_is_never_test_based_in_a_cohort()
    {
        List<CatalogueRow> rows = Compute(ThreeLevels, "none", new CatalogueRequest { EachStratum = false });

        Assert.All(rows.GroupBy(row => (row.Measure, row.Exposure)), methods => Assert.Single(methods, row => row.IsDefault));
        Assert.DoesNotContain(rows, row => row is { IsDefault: true, Method: "test-based", Measure: not "preventive-fraction" });
    }

    [Fact]
    public void The_manual_names_every_measure_and_method()
    {
        string manual = File.ReadAllText(Checkout.File("docs/methods.md"));
        IEnumerable<string> ids =
            Enum.GetValues<Design>().SelectMany(MethodCatalogue.IdsOf).SelectMany(measure => measure.Append(measure.Key));

        Assert.All(ids.Distinct(), id => Assert.Contains($"`{id}`", manual, StringComparison.Ordinal));
    }

    private static List<CatalogueRow> Compute(CountRow[] rows, string? reference, CatalogueRequest request) =>
        [.. MethodCatalogue.Compute(CountTable.From(Design.ClosedCohort, rows, reference, _ => "test"), request)];
}
