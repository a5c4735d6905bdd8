using EpiReports.Surveillance.Changes;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.FollowUp;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Snapshots;
using EpiReports.Surveillance.Studies;
using static EpiReports.Surveillance.Tests.FollowUp.Cohorts;

namespace EpiReports.Surveillance.Tests.Studies;

public class CohortReportTests
{
    private static readonly StudyDefinition Definition = new()
    {
        Name = "cohort",
        Title = "An invented cohort",
        Design = Design.PersonTime,
        Reference = "no",
        HideBelow = 0,
        FollowUp = new FollowUpDefinition
        {
            People = new SourceQuery("people", "", "cohort.yaml:7"),
            AgeBreaks = [20],
            PeriodBreaks = [1970],
            SinceEntryBreaks = [0, 10],
        },
    };

    [Fact]
    public void Every_case_and_person_year_is_on_a_line_of_the_accounting()
    {
        Accounting accounting = Publish(hideBelow: 0).Accounting;

        AccountingLine[] lines = [.. accounting.Lines, accounting.Returned];
        Assert.Equal(
            ["in-tables", "before-first-break", "unknown-key", "no-follow-up", "returned"], lines.Select(line => line.Id));
        Assert.Equal([32, 1, 2, 1, 36], lines.Select(line => line.Cases.Value));
        Assert.Equal([555, 3, 20, 0, 578], lines.Select(line => line.PersonYears?.Value));
    }

    [Fact]
    public void The_report_says_what_lies_beyond_the_rates_and_who_has_no_follow_up()
    {
        PublishedStudy study = Publish(hideBelow: 0);

        Assert.Contains(study.Notes, note => note.StartsWith("One record ends at entry", StringComparison.Ordinal));
        Assert.Contains(study.Notes, note => note.Contains("1980 or later, beyond the outside rates", StringComparison.Ordinal));
        Assert.Contains("no exposure", Assert.Single(study.Warnings));
    }

    [Fact]
    public void The_outside_rates_give_an_SMR_by_level_and_by_time_since_entry()
    {
        StudyAnalysis study = Publish(hideBelow: 0).Analyses[0];

        Assert.Equal(12 / 1.55, study.Find("external-smr", "exact", "yes")!.Value.Figure.Value!.Value, 1e-9);
        Assert.Equal(10 / 0.45, study.Find("external-smr", "exact", "yes", "since entry 10+")!.Value.Figure.Value!.Value, 1e-9);
    }

    [Fact]
    public void A_small_count_by_time_since_entry_cannot_be_had_from_the_level_total()
    {
        PublishedStudy report = Publish(hideBelow: 5);
        StudyAnalysis study = report.Analyses[0];

        Assert.True(study.Find("external-smr", "exact", "yes", "since entry 0-9")!.Value.IsHidden);
        Assert.True(
            study.Find("cases-since-entry", "", "yes", "since entry 10+")!.Value.IsHidden
            || study.Find("cases", "", "yes")!.Value.IsHidden);
        Assert.Contains(report.Notes, note => note.StartsWith("Some records end at entry", StringComparison.Ordinal));
    }

    [Fact]
    public void Other_breaks_neither_add_nor_remove_cases()
    {
        var earlier = new ComparedRun("1", default, "one band", "a", () => Publish(hideBelow: 5));
        var later = new ComparedRun("2", default, "two bands", "b", () => Publish(hideBelow: 5, ages: [20, 40]));

        Assert.False(ReportChanges.Between(earlier, later).Cases.Changed);
    }

    private static PublishedStudy Publish(int hideBelow, double[]? ages = null)
    {
        ReferenceRates rates = Rates((0, 1970, 0.01), (0, 1975, 0.01));
        FollowUpPlan plan = Plan(ages ?? [20], [1970], [0, 10]) with { By = ["exposure"], Rates = rates };
        var tally = new CohortTally(plan, TimeScale.DecimalYears);
        (string Level, int People, Person Person)[] cohort =
        [
            ("no", 20, InYears(1940, 1970, 1990, died: true)),
            ("yes", 10, InYears(1940, 1970, 1984.5, died: true)),
            ("yes", 2, InYears(1940, 1970, 1975, died: true)),
            ("yes", 1, InYears(1960, 1970, 1973, died: true)),
            ("yes", 1, InYears(1940, 1970, 1970, died: true)),
            ("", 2, InYears(1940, 1970, 1980, died: true)),
        ];
        foreach (var (level, _, person) in cohort.SelectMany(alike => Enumerable.Repeat(alike, alike.People)))
        {
            tally.Group(new GroupKey(level)).Add(person);
        }

        byte[] stored = SnapshotFormat.ToBytes(CohortSnapshot.Of(tally.ToTable(), hasExposure: true));
        return (PublishedStudy)Publication.Publish(Definition with { HideBelow = hideBelow }, SnapshotFormat.FromBytes(stored));
    }
}
