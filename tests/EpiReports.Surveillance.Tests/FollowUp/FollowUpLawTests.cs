using EpiReports.Surveillance.FollowUp;
using static EpiReports.Surveillance.Tests.FollowUp.Cohorts;

namespace EpiReports.Surveillance.Tests.FollowUp;

/// <summary>Laws that hold for any cohort, tried on seeded random ones.</summary>
public class FollowUpLawTests
{
    private static readonly int[] Seeds = [.. Enumerable.Range(1, 100)];

    private static readonly ReferenceRates RisingRates = Rates(
    [
        .. from age in Enumerable.Range(0, 12)
           from period in Enumerable.Range(0, 8)
           select (7.0 * age, 1850.0 + (17 * period), (1 + age + period) / 1e4),
    ]);

    [Theory]
    [InlineData(TimeScale.Dates)]
    [InlineData(TimeScale.DecimalYears)]
    public void Time_in_the_table_and_outside_it_is_all_follow_up(TimeScale scale) => Assert.All(Seeds, seed =>
    {
        var random = new Random(seed);
        Person[] people = People(random, scale, 50);

        FollowUpTable table = RandomPlan(random).Follow(scale, people);

        double years = people.Sum(person => person.Exit - person.Entry) / (double)Timeline.TicksPerYear;
        Assert.Equal(years, table.Cells.Sum(cell => cell.PersonYears) + table.BeforeFirstBreak.PersonYears, 1e-9);
        Assert.Equal(
            people.Count(person => person.Event),
            table.Cells.Sum(cell => cell.Cases) + table.BeforeFirstBreak.Cases + table.CasesWithoutFollowUp);
    });

    [Theory]
    [InlineData(TimeScale.Dates)]
    [InlineData(TimeScale.DecimalYears)]
    public void Finer_breaks_sum_to_coarser_ones(TimeScale scale) => Assert.All(Seeds, seed =>
    {
        var random = new Random(seed);
        Person[] people = People(random, scale, 50);
        FollowUpPlan fine = RandomPlan(random);
        var (ages, periods, sinceEntry) = fine.Breaks;
        FollowUpPlan coarse = fine with { Breaks = new Breaks(EveryOther(ages), EveryOther(periods), EveryOther(sinceEntry)) };

        var parts = fine.Follow(scale, people).Cells.ToLookup(cell => (cell.Age / 2, cell.Period / 2, cell.SinceEntry / 2));
        IReadOnlyList<FollowUpCell> wholes = coarse.Follow(scale, people).Cells;

        Assert.Equal(parts.Count, wholes.Count);
        Assert.All(wholes, whole =>
        {
            IEnumerable<FollowUpCell> cells = parts[(whole.Age, whole.Period, whole.SinceEntry)];
            Assert.Equal(whole.Cases, cells.Sum(cell => cell.Cases));
            Assert.Equal(whole.PersonYears, cells.Sum(cell => cell.PersonYears), 1e-9);
            Assert.Equal(whole.Expected, cells.Sum(cell => cell.Expected), 1e-12);
        });
    });

    [Theory]
    [InlineData(TimeScale.Dates)]
    [InlineData(TimeScale.DecimalYears)]
    public void Neither_the_order_of_people_nor_their_division_changes_a_bit(TimeScale scale) => Assert.All(Seeds, seed =>
    {
        var random = new Random(seed);
        Person[] people = People(random, scale, 50);
        FollowUpPlan plan = RandomPlan(random);
        FollowUpTable inOrder = plan.Follow(scale, people);

        random.Shuffle(people);
        CohortTally shuffled = plan.Tally(scale, people[..20]);
        shuffled.Add(plan.Tally(scale, people[20..]));

        Assert.Equal(inOrder.Cells, shuffled.ToTable().Cells);
        Assert.Equal(inOrder with { Cells = [] }, shuffled.ToTable() with { Cells = [] });
    });

    [Fact]
    public void The_table_agrees_with_counting_day_by_day() => Assert.All(Seeds, seed =>
    {
        Person[] people = People(new Random(seed), TimeScale.Dates, 2);
        double[] ages = [.. Enumerable.Range(0, 120).Select(age => (double)age)];
        double[] periods = [.. Enumerable.Range(1850, 250).Select(year => (double)year)];

        FollowUpTable table = Plan(ages, periods).Follow(TimeScale.Dates, people);

        Assert.Equal(
            people.SelectMany(AgeAndYearOfEachDay).CountBy(day => day).Select(cell => (cell.Key, cell.Value)).Order(),
            table.Cells.Select(cell => ((cell.Age, 1850 + cell.Period), (int)Math.Round(cell.PersonYears * 365.25))));
    });

    private static IEnumerable<(int Age, int Year)> AgeAndYearOfEachDay(Person person)
    {
        DateOnly born = DateOnly.FromDayNumber((int)(person.Birth / Timeline.TicksPerDay));
        for (long time = person.Entry; time < person.Exit; time += Timeline.TicksPerDay)
        {
            DateOnly day = DateOnly.FromDayNumber((int)(time / Timeline.TicksPerDay));
            bool birthdayToCome = (day.Month, day.Day).CompareTo((born.Month, born.Day)) < 0;
            yield return (day.Year - born.Year - (birthdayToCome ? 1 : 0), day.Year);
        }
    }

    // Half the times are whole quarters or lie around the end of February, so that ties and leap days are common.
    private static Person[] People(Random random, TimeScale scale, int count)
    {
        long Time(int year) => (scale, random.Next(2)) switch
        {
            (TimeScale.Dates, 0) => Timeline.Of(new DateOnly(year, 2, 27).AddDays(random.Next(4))),
            (TimeScale.Dates, _) => Timeline.Of(new DateOnly(year, 1, 1).AddDays(random.Next(365))),
            (_, 0) => Timeline.OfYears(year + (random.Next(4) / 4.0)),
            _ => Timeline.OfYears(year + random.NextDouble()),
        };

        Person Someone()
        {
            int born = random.Next(1880, 1980);
            long[] times = [Time(born), Time(born + random.Next(50)), Time(born + random.Next(60))];
            Array.Sort(times);
            return new Person(times[0], times[1], random.Next(10) == 0 ? times[1] : times[2], random.Next(2) == 0);
        }

        return [.. Enumerable.Range(0, count).Select(_ => Someone())];
    }

    private static FollowUpPlan RandomPlan(Random random)
    {
        double[] Some(int from, int years) =>
            [.. Enumerable.Range(0, random.Next(1, 9)).Select(_ => from + (random.Next(2 * years) / 2.0)).Distinct().Order()];

        return Plan(Some(0, 60), Some(1880, 130), Some(0, 20)) with { Rates = RisingRates };
    }

    private static double[] EveryOther(IReadOnlyList<double> breaks) => [.. breaks.Where((_, i) => i % 2 == 0)];
}
