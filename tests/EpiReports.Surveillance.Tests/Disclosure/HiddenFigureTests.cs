using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Disclosure;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Surveillance.Tests.Disclosure;

public sealed class HiddenFigureTests
{
    private static readonly RegistryDefinition Protected = RegistryData.Definition with { HideBelow = 5 };

    [Theory]
    [InlineData(new long[] { 3, 40, 57 }, new[] { true, true, false })]
    [InlineData(new long[] { 1, 1, 98 }, new[] { true, true, true })]
    [InlineData(new long[] { 1, 2, 97 }, new[] { true, true, false })]
    [InlineData(new long[] { 0, 5, 95 }, new[] { false, false, false })]
    public void A_total_does_not_give_a_small_cell_back(long[] values, bool[] hidden)
    {
        var counts = new LinkedCounts();
        CountId[] cells = [.. values.Select(value => counts.Print(counts.Cell(value)))];
        CountId total = counts.Print(counts.Sum(cells.AsSpan()));

        Protection protection = Suppression.Protect(counts, 5);

        Assert.Equal(hidden, cells.Select(protection.IsHidden));
        Assert.False(protection.IsHidden(total));
    }

    [Fact]
    public void A_figure_cannot_rest_on_a_count_that_was_not_declared()
    {
        var counts = new LinkedCounts();
        CountId forgotten = counts.Cell(2);

        Assert.Throws<InvalidOperationException>(() => Suppression.Protect(counts, 5).RestingOn(forgotten));
    }

    [Fact]
    public void A_hidden_count_takes_every_figure_on_it_and_its_marks_along()
    {
        var data = new RegistryData()
            .Stratum(4, 10, "0", group: "Tiny")
            .Stratum(40, 1e5, "0", group: "B")
            .Stratum(57, 1e5, "0", group: "C");

        ResultRow[] rows = [.. data.Publish(Protected).Rows().Where(row => row.Key.Group == "Tiny")];

        Assert.Equal(
            ["person-years", "expected", "annual-percent-change"],
            rows.Where(row => !row.IsHidden).Select(row => row.Measure));
        Assert.All(
            rows.Where(row => row.IsHidden),
            row => Assert.Equal((null, null, Marks.None), (row.Figure.Value, row.Test?.P, row.Marks)));
    }

    [Fact]
    public void Expected_cases_are_hidden_with_the_total_that_they_add_up_to()
    {
        var data = new RegistryData().Stratum(3, 1000, "0", group: "A").Stratum(0, 1000, "0", group: "B");

        RegistryFinding empty = data.Publish(Protected).Finding(group: "B")!;

        Assert.Equal(0, empty.Cases.Value);
        Assert.True(empty.Expected.IsHidden && empty.Smr.IsHidden && empty.Comparison!.RateRatio.IsHidden);
    }

    [Fact]
    public void A_few_cases_of_unknown_age_cannot_be_had_by_subtraction()
    {
        RegistryFinding finding = new RegistryData().Stratum(100, 1000, "0").Cases(2, null).Publish(Protected).Finding()!;

        Assert.Equal(100, finding.Observed.Value);
        Assert.True(finding.Cases.IsHidden && finding.CrudeRate.IsHidden);
    }

    [Fact]
    public void The_accounting_less_the_trends_does_not_give_a_few_early_cases()
    {
        var data = new RegistryData().Cases(2, "0", 2018).Stratum(100, 1e4, "0", 2019).Stratum(100, 1e4, "0", 2020);

        PublishedRegistry report = data.Publish(Protected with { Years = new YearWindow(2020, 2020) });

        Assert.True(report.Accounting.Lines.Single(line => line.Id == "outside-years").Cases.IsHidden);
        Assert.True(report.Accounting.Returned.Cases.IsHidden);
    }

    [Fact]
    public void A_marked_row_is_the_last_to_be_hidden_for_another()
    {
        var data = new RegistryData().Stratum(2, 2000, "0", group: "A").Stratum(12, 500, "0", group: "Marked")
            .Stratum(900, 9e5, "0", group: "C").Stratum(1000, 1e6, "0", group: "D");

        PublishedRegistry report = data.Publish(Protected);

        Assert.Equal(["A", "C"], report.Groups.Where(group => report.Finding(group: group)!.Cases.IsHidden));
    }

    [Fact]
    public void The_warning_on_unknown_keys_does_not_bound_a_hidden_count()
    {
        static IReadOnlyList<string> WarningsWith(int unknown) =>
            new RegistryData().Stratum(150, 1e5, "0", group: "A").Cases(unknown, "0", group: null).Publish(Protected).Warnings;

        Assert.Equal(WarningsWith(1), WarningsWith(2));
    }

    [Fact]
    public void The_same_input_hides_the_same_cells()
    {
        static IEnumerable<bool> Hidden() =>
            new InventedRegistry(7) { TypicalCases = 8 }.Generate().Publish(Protected).Rows().Select(row => row.IsHidden);

        Assert.Contains(true, Hidden());
        Assert.Equal(Hidden(), Hidden());
    }
}
