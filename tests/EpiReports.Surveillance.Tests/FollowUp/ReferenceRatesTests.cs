using EpiReports.Surveillance.FollowUp;
using static EpiReports.Surveillance.Tests.FollowUp.Cohorts;

namespace EpiReports.Surveillance.Tests.FollowUp;

public class ReferenceRatesTests
{
    // 1,000 person-years in each of 2019 and 2020, with 2 and 4 deaths.
    private static readonly Person[] TwoYears =
    [
        .. Enumerable.Range(0, 1000).Select(i => InYears(1960, 2019, 2020, died: i < 2)),
        .. Enumerable.Range(0, 1000).Select(i => InYears(1960, 2020, 2021, died: i < 4)),
    ];

    private static readonly FollowUpPlan RatesTo2019 =
        Plan([0], [2019]) with { Rates = Rates((0, 2018, 0.002), (0, 2019, 0.002)) };

    [Fact]
    public void The_last_rates_are_carried_forward_with_a_note()
    {
        FollowUpTable table = RatesTo2019.Follow(TimeScale.DecimalYears, TwoYears);

        FollowUpCell cell = Assert.Single(table.Cells);
        Assert.Equal(1.5, cell.Cases / cell.Expected, 1e-12);
        Assert.Equal(1000, table.PersonYearsBeyondRates);
    }

    [Fact]
    public void Time_beyond_the_rates_is_refused_on_request()
    {
        FollowUpPlan plan = RatesTo2019 with { RefuseBeyondRates = true };

        var fault = Assert.Throws<BadInputException>(() => plan.Follow(TimeScale.DecimalYears, TwoYears));

        Assert.Contains("1,000 person-years lie in 2020 or later", fault.Message);
    }

    [Theory]
    [InlineData(1965, 1980, "no rate for age 0, period 1970. The rates start at age 20")]
    [InlineData(1930, 1965, "no rate for age 20, period 1960. The rates start in 1970")]
    [InlineData(1930, 1985, "no rate for age 40, period 1980. Add that rate")]
    public void Time_without_a_rate_is_an_error(double birth, double entry, string message)
    {
        FollowUpPlan plan = Plan([0], [1960]) with { Rates = Rates((20, 1970, 0.1), (40, 1970, 0.1), (20, 1980, 0.1)) };

        var fault = Assert.Throws<BadInputException>(
            () => plan.Follow(TimeScale.DecimalYears, InYears(birth, entry - 1, entry)));

        Assert.Contains(message, fault.Message);
    }

    [Fact]
    public void Time_outside_the_table_needs_no_rate()
    {
        FollowUpPlan plan = Plan([20], [1970]) with { Rates = Rates((20, 1970, 0.1)) };

        FollowUpTable table = plan.Follow(TimeScale.DecimalYears, InYears(1950, 1960, 1971));

        Assert.Equal(0.1, Assert.Single(table.Cells).Expected);
    }

    [Fact]
    public void Rates_are_matched_on_columns_that_the_table_does_not_show()
    {
        RateRow[] rows = [new(new("F"), new(0), new(1900), 0.01, "rates:2"), new(new("M"), new(0), new(1900), 0.03, "rates:3")];
        FollowUpPlan plan = Plan([0], [1900]) with { By = ["job"], Rates = new ReferenceRates("rates", ["sex"], rows) };
        var tally = new CohortTally(plan, TimeScale.DecimalYears);

        tally.Group(new GroupKey("smith", "M")).Add(InYears(1950, 1970, 1980));
        tally.Group(new GroupKey("smith", "F")).Add(InYears(1950, 1970, 1990));

        FollowUpCell cell = Assert.Single(tally.ToTable().Cells);
        Assert.Equal(new GroupKey("smith"), cell.Group);
        Assert.Equal(0.3 + 0.2, cell.Expected, 1e-12);
    }

    [Fact]
    public void A_gap_between_labelled_bands_has_no_rate()
    {
        var young = new RateRow(Everyone, new RateBand(0, 20), new RateBand(1900), 0.1, "rates:2");
        RateRow[] rows = [young, young with { Age = new RateBand(30, 40) }];
        FollowUpPlan plan = Plan([0], [1900]) with { Rates = new ReferenceRates("rates", [], rows) };

        var fault = Assert.Throws<BadInputException>(() => plan.Follow(TimeScale.DecimalYears, InYears(1950, 1960, 1990)));

        Assert.Contains("no rate for age 20", fault.Message);
    }

    [Fact]
    public void A_rate_given_twice_is_refused() =>
        Assert.Contains("given twice", Assert.Throws<BadInputException>(() => Rates((0, 1900, 0.1), (0, 1900, 0.2))).Message);
}
