using EpiReports.Surveillance.FollowUp;
using static EpiReports.Surveillance.Tests.FollowUp.Cohorts;

namespace EpiReports.Surveillance.Tests.FollowUp;

public class FollowUpTests
{
    [Fact]
    public void One_man_is_followed_cell_by_cell()
    {
        FollowUpPlan plan = Plan([35, 40, 45], [1985, 1990, 1995], [0, 5]) with
        {
            Rates = Rates((35, 1985, 0.001), (40, 1985, 0.002), (35, 1990, 0.003), (40, 1990, 0.004)),
        };

        FollowUpTable table = plan.Follow(TimeScale.Dates, Dated("1950-07-01", "1988-03-01", "1996-02-01", died: true));

        (int Age, int Period, int SinceEntry, double Days, long Cases, double Rate)[] byHand =
        [
            (0, 0, 0, 306 + 365, 0, 0.001),        // Aged 37, to the end of 1989.
            (0, 1, 0, 181, 0, 0.003),              // To his 40th birthday, on 1 July 1990.
            (1, 1, 0, 1826.25 - 852, 0, 0.004),    // To five years of 365.25 days after entry.
            (1, 1, 1, 2497 - 1826.25, 0, 0.004),   // To the end of 1994, which is 2,497 days after entry.
            (1, 2, 1, 181, 0, 0.004),              // To his 45th birthday. The rates of 1990 are carried forward.
            (2, 2, 1, 184 + 31, 1, 0.004),         // To his death. The last age band of the rates is open.
        ];
        Assert.Equal(
            byHand.Select(cell => (cell.Age, cell.Period, cell.SinceEntry, cell.Cases)),
            table.Cells.Select(cell => (cell.Age, cell.Period, cell.SinceEntry, cell.Cases)));
        Assert.All(byHand.Zip(table.Cells), pair =>
        {
            Assert.Equal(pair.First.Days / 365.25, pair.Second.PersonYears, 1e-12);
            Assert.Equal(pair.First.Days / 365.25 * pair.First.Rate, pair.Second.Expected, 1e-15);
        });
        Assert.Equal((181 + 215) / 365.25, table.PersonYearsBeyondRates, 1e-12);
    }

    [Theory]
    [InlineData("1960-03-01", "2025-02-28", "2025-03-01", 64)]
    [InlineData("1960-03-01", "2025-03-01", "2025-03-02", 65)]
    [InlineData("1960-02-29", "2025-02-28", "2025-03-01", 64)]
    [InlineData("1960-02-29", "2025-03-01", "2025-03-02", 65)]
    [InlineData("1960-02-29", "2024-02-28", "2024-02-29", 63)]
    [InlineData("1960-02-29", "2024-02-29", "2024-03-01", 64)]
    public void Age_turns_on_the_birthday(string birth, string day, string nextDay, int age)
    {
        double[] ages = [63, 64, 65];

        FollowUpTable table = Plan(ages, [2000]).Follow(TimeScale.Dates, Dated(birth, day, nextDay));

        Assert.Equal(age, ages[Assert.Single(table.Cells).Age]);
    }

    [Fact]
    public void Someone_who_enters_before_the_first_break_keeps_the_later_time()
    {
        FollowUpTable table = Plan([15], [1900]).Follow(TimeScale.DecimalYears, InYears(1950, 1963, 1967, died: true));

        Assert.Equal(new Experience(2, 1), table.InTable);
        Assert.Equal(new Experience(2, 0), table.BeforeFirstBreak);
    }

    [Fact]
    public void An_event_on_a_break_belongs_to_the_band_below()
    {
        Person diesAt65 = InYears(1880.1037, 1934.2465, 1945.1037, died: true);

        FollowUpCell cell = Assert.Single(Plan([50, 65], [1900]).Follow(TimeScale.DecimalYears, diesAt65).Cells);

        Assert.Equal((0, 1), (cell.Age, cell.Cases));
    }

    [Fact]
    public void An_event_on_the_first_break_is_outside_the_table()
    {
        FollowUpTable table = Plan([0], [1960]).Follow(TimeScale.Dates, Dated("1930-05-05", "1959-01-01", "1960-01-01", true));

        Assert.Empty(table.Cells);
        Assert.Equal(1, table.BeforeFirstBreak.Cases);
    }

    [Fact]
    public void Someone_without_follow_up_is_reported()
    {
        FollowUpTable table = Plan([0], [1900]).Follow(TimeScale.DecimalYears, InYears(1950, 1970, 1970, died: true));

        Assert.Empty(table.Cells);
        Assert.Equal((1, 1, 1), (table.People, table.PeopleWithoutFollowUp, table.CasesWithoutFollowUp));
    }

    [Fact]
    public void A_period_may_start_within_a_year()
    {
        FollowUpTable table = Plan([0], [1960, 1960.5]).Follow(TimeScale.Dates, Dated("1930-05-05", "1960-01-01", "1961-01-01"));

        Assert.Equal([183 / 365.25, 183 / 365.25], table.Cells.Select(cell => cell.PersonYears));
    }

    [Fact]
    public void A_column_of_identifiers_cannot_fill_the_memory()
    {
        var tally = new CohortTally(Plan([0], [1900]), TimeScale.Dates);

        var fault = Assert.Throws<BadInputException>(
            () => Enumerable.Range(0, 1_000_000).Select(id => tally.Group(new GroupKey($"{id}"))).ToList());

        Assert.Contains("over 50,000 groups", fault.Message);
    }

    [Theory]
    [InlineData(0, "0")]
    [InlineData(1, "1 to under 2.5")]
    [InlineData(3, "5-9")]
    [InlineData(4, "10+")]
    public void Bands_are_named_as_people_write_them(int band, string label) =>
        Assert.Equal(label, Breaks.Label([0, 1, 2.5, 5, 10], band));
}
