using System.Globalization;
using EpiReports.Surveillance.FollowUp;

namespace EpiReports.Surveillance.Tests.FollowUp;

/// <summary>Short ways to write people, rates and their table.</summary>
internal static class Cohorts
{
    public static readonly GroupKey Everyone = new();

    public static Person Dated(string birth, string entry, string exit, bool died = false) =>
        new(Day(birth), Day(entry), Day(exit), died);

    public static Person InYears(double birth, double entry, double exit, bool died = false) =>
        new(Timeline.OfYears(birth), Timeline.OfYears(entry), Timeline.OfYears(exit), died);

    public static FollowUpPlan Plan(double[] ages, double[] periods, double[]? sinceEntry = null) =>
        new("people", new Breaks(ages, periods, sinceEntry ?? []), []);

    public static ReferenceRates Rates(params (double Age, double Period, double Rate)[] rates) =>
        new("rates", [], [.. rates.Select(row => new RateRow(Everyone, new(row.Age), new(row.Period), row.Rate, "rates:2"))]);

    public static CohortTally Tally(this FollowUpPlan plan, TimeScale scale, IEnumerable<Person> people)
    {
        var tally = new CohortTally(plan, scale);
        foreach (Person person in people)
        {
            tally.Group(Everyone).Add(person);
        }

        return tally;
    }

    public static FollowUpTable Follow(this FollowUpPlan plan, TimeScale scale, params IEnumerable<Person> people) =>
        plan.Tally(scale, people).ToTable();

    private static long Day(string date) => Timeline.Of(DateOnly.Parse(date, CultureInfo.InvariantCulture));
}
