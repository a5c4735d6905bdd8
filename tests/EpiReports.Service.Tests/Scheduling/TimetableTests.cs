using System.Globalization;
using EpiReports.Service.Scheduling;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Service.Tests.Scheduling;

public class TimetableTests
{
    [Theory]
    [InlineData("30 2 * * *", "2027-03-27T12:00Z", "2027-03-28T01:00Z")]
    [InlineData("30 2 * * *", "2027-10-30T12:00Z", "2027-10-31T00:30Z")]
    [InlineData("30 2 * * *", "2027-10-31T01:10Z", "2027-11-01T01:30Z")]
    [InlineData("*/20 * * * *", "2027-10-31T01:10Z", "2027-10-31T01:20Z")]
    [InlineData("0 6 * * 1", "2027-01-01T00:00Z", "2027-01-04T05:00Z")]
    [InlineData("0 6 * * 0", "2027-01-01T00:00Z", "2027-01-03T05:00Z")]
    [InlineData("0 6 15 * 1", "2027-01-12T00:00Z", "2027-01-15T05:00Z")]
    [InlineData("15 0 6 ? * MON", "2027-01-01T00:00Z", "2027-01-04T05:00:15Z")]
    public void The_next_time_is_read_on_Berlins_clocks(string cron, string after, string next) =>
        Assert.Equal(Time(next), InBerlin(cron).NextAfter(Time(after)));

    [Theory]
    [InlineData("30 2 * * *", "Europe/Berlin", "2027-03-27T00:00Z")]
    [InlineData("30 2 * * *", "Europe/Berlin", "2027-10-30T00:00Z")]
    [InlineData("15,45 2 * * *", "Europe/Berlin", "2027-03-27T00:00Z")]
    [InlineData("15,45 2 * * *", "Europe/Berlin", "2027-10-30T00:00Z")]
    [InlineData("0 * * * *", "Europe/Berlin", "2027-10-30T00:00Z")]
    [InlineData("0 0 * * *", "America/Santiago", "2027-09-04T00:00Z")]
    [InlineData("45 1 * * *", "Australia/Lord_Howe", "2027-04-02T00:00Z")]
    public void Across_a_clock_change_every_moment_answers_to_the_last_scheduled_time(string cron, string zone, string from)
    {
        var timetable = new Timetable(new Schedule(cron, zone));
        DateTimeOffset last = timetable.NextAfter(Time(from))!.Value;

        for (DateTimeOffset now = last; now < Time(from).AddDays(3); now = now.AddMinutes(5))
        {
            last = timetable.NextAfter(last) == now ? now : last;
            Assert.Equal(last, timetable.LatestUpTo(now));
            Assert.Equal(timetable.NextAfter(last), timetable.NextAfter(now));
        }
    }

    [Theory]
    [InlineData("every night", "UTC", "cannot be read")]
    [InlineData("61 2 * * *", "UTC", "cannot be read")]
    [InlineData("0 2 30 2 *", "UTC", "no real date")]
    [InlineData("30 2 * * *", "Europe/Berlni", "Europe/Berlin")]
    public void A_bad_schedule_is_refused_with_its_place(string cron, string zone, string words)
    {
        var refusal = Assert.Throws<BadInputException>(() => new Timetable(new Schedule(cron, zone), "cancer.yaml:3"));

        Assert.Equal("cancer.yaml:3", refusal.Place);
        Assert.Contains(words, refusal.Problem, StringComparison.Ordinal);
    }

    private static Timetable InBerlin(string cron) => new(new Schedule(cron, "Europe/Berlin"));

    private static DateTimeOffset Time(string text) => DateTimeOffset.Parse(text, CultureInfo.InvariantCulture);
}
