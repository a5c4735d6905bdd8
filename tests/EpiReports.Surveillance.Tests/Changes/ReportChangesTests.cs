using EpiReports.Surveillance.Changes;
using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Surveillance.Tests.Changes;

public sealed class ReportChangesTests
{
    [Fact]
    public void Equal_runs_are_not_analysed_again()
    {
        var run = new ComparedRun("1", default, "title: A", "hash", () => throw new InvalidOperationException());

        Assert.False(ReportChanges.Between(run, run with { Id = "2" }).AnythingChanged);
    }

    [Fact]
    public void Cases_are_counted_where_they_were_added_and_removed()
    {
        RegistryData later = Baseline().Cases(7, "0", 2020, "A", outcome: "Lung").Cases(-6, "0", 2019, "B", outcome: "Skin");

        ReportChanges changes = Compare(Baseline(), later);

        Assert.Equal(new CaseChange("", 7, 6), changes.Cases);
        Assert.Equal([new("Lung", 7, 0), new("Skin", 0, 6)], changes.ByOutcome);
        Assert.Equal([new("A", 7, 0), new("B", 0, 6)], changes.ByGroup);
        Assert.Equal([new("2019", 0, 6), new("2020", 7, 0)], changes.ByYear);
        Assert.False(changes.PopulationChanged || changes.DefinitionChanged || changes.ReferenceRatesChanged);
    }

    [Fact]
    public void Differences_do_not_depend_on_the_order_of_the_cells()
    {
        CaseCell[] earlier = [new("A", "", 1, "", 5), new("B", "", 1, "", 5), new("C", "", 1, "", 5)];
        CaseCell[] later = [new("D", "", 1, "", 2), new("B", "", 1, "", 9), new("A", "", 1, "", 5)];

        IEnumerable<CaseCell> differences = CaseCell.Differences(earlier, later);

        Assert.Equal([("B", 4), ("C", -5), ("D", 2)], differences.Select(cell => (cell.Outcome, cell.Cases)).Order());
    }

    [Fact]
    public void A_small_difference_is_withheld_and_the_total_does_not_give_it_back()
    {
        RegistryData later = Baseline().Cases(2, "0", 2020, "A", outcome: "Lung").Cases(9, "0", 2020, "B", outcome: "Lung");

        ReportChanges changes = Compare(Baseline(), later);

        Assert.Equal(11, changes.Cases.Added);
        Assert.Equal([new("A", null, 0), new("B", null, 0)], changes.ByGroup);
    }

    [Fact]
    public void A_difference_does_not_give_back_a_count_that_the_earlier_run_hid()
    {
        RegistryData earlier = Baseline().Cases(2, "0", 2020, "A", outcome: "Rare");
        RegistryData later = Baseline().Cases(12, "0", 2020, "A", outcome: "Rare");

        ReportChanges changes = Compare(earlier, later);

        Assert.All(
            changes.ByOutcome.Concat(changes.ByGroup).Concat(changes.ByYear).Append(changes.Cases),
            line => Assert.Null(line.Added));
    }

    [Fact]
    public void A_new_year_s_total_does_not_give_away_its_few_cases_that_are_in_no_table()
    {
        static RegistryData WithNewYear() =>
            Baseline().PersonYears(10_000, "0", 2021, "A").Cases(60, "0", 2021, "A", outcome: "Lung");
        RegistryData incomplete = WithNewYear().Cases(2, "0", 2021, group: null, outcome: "Lung");

        Assert.Equal(60, Compare(Baseline(), WithNewYear()).ByYear.Single().Added);
        Assert.Null(Compare(Baseline(), incomplete).ByYear.Single().Added);
    }

    [Fact]
    public void What_a_group_gained_in_a_new_year_does_not_give_its_hidden_count_for_that_year()
    {
        static RegistryData Earlier() => Year(Year(new RegistryData(), 2019, 30, 30, 30), 2020, 3, 3, 50);
        static RegistryData Year(RegistryData data, int year, int a, int b, int c) =>
            data.Stratum(a, 1e4, "0", year, "A").Stratum(b, 1e4, "0", year, "B").Stratum(c, 1e4, "0", year, "C");

        ReportChanges changes = Compare(Earlier(), Year(Earlier(), 2021, 3, 40, 10));

        Assert.Equal([null, null, 10], changes.ByGroup.Select(line => line.Added));
    }

    [Fact]
    public void Marks_that_come_and_go_are_listed()
    {
        RegistryData excess = Baseline().Cases(200, "0", 2020, "A", outcome: "Lung");
        var result = new MarkedResult("Lung", "A", "");

        Assert.Contains(result, Compare(Baseline(), excess).NewlyMarked);
        Assert.Contains(result, Compare(excess, Baseline()).NoLongerMarked);
    }

    [Fact]
    public void A_revised_population_is_noticed() =>
        Assert.True(Compare(Baseline(), Baseline().PersonYears(1, "0", 2020, "A")).PopulationChanged);

    private static RegistryData Baseline()
    {
        var data = new RegistryData();
        foreach (var (year, area) in new[] { (2019, "A"), (2019, "B"), (2020, "A"), (2020, "B") })
        {
            data.PersonYears(10_000, "0", year, area)
                .Cases(50, "0", year, area, outcome: "Lung")
                .Cases(30, "0", year, area, outcome: "Skin");
        }

        return data;
    }

    private static ReportChanges Compare(RegistryData earlier, RegistryData later) =>
        ReportChanges.Between(Run(earlier), Run(later));

    private static ComparedRun Run(RegistryData data) => new(
        "1",
        default,
        "title: A",
        Convert.ToHexString(SnapshotFormat.ToBytes(data.Snapshot())),
        () => data.Publish(RegistryData.Definition with { HideBelow = 5 }));
}
