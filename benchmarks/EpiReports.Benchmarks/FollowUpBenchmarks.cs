using BenchmarkDotNet.Attributes;
using EpiReports.Surveillance.FollowUp;

namespace EpiReports.Benchmarks;

/// <summary>The time to split one person's follow-up, some 25 years long, by five-year bands of age and period.</summary>
[MemoryDiagnoser]
public class FollowUpBenchmarks
{
    private const int PeopleCount = 100_000;

    private static readonly FollowUpPlan Plan = new("people", new Breaks(EveryFive(0, 100), EveryFive(1960, 2005), []), []);

    private readonly Person[] people = new Person[PeopleCount];

    [Params(TimeScale.Dates, TimeScale.DecimalYears)]
    public TimeScale Scale { get; set; }

    [GlobalSetup]
    public void InventPeople()
    {
        var random = new Random(1);
        long start = Scale == TimeScale.Dates ? Timeline.Of(new DateOnly(1960, 1, 1)) : Timeline.OfYears(1960);

        long Years(int least, int most) => random.Next(365 * least, 365 * most) * Timeline.TicksPerDay;

        for (int i = 0; i < people.Length; i++)
        {
            long entry = start + Years(0, 30);
            people[i] = new Person(entry - Years(20, 67), entry, entry + Years(0, 50), random.Next(2) == 0);
        }
    }

    [Benchmark(OperationsPerInvoke = PeopleCount)]
    public CohortTally Follow()
    {
        var tally = new CohortTally(Plan, Scale);
        GroupTally everyone = tally.Group(new GroupKey());
        foreach (Person person in people)
        {
            everyone.Add(person);
        }

        return tally;
    }

    private static double[] EveryFive(int first, int last) =>
        [.. Enumerable.Range(0, ((last - first) / 5) + 1).Select(step => first + (5.0 * step))];
}
