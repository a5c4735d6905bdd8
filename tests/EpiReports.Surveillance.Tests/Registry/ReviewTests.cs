using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Surveillance.Tests.Registry;

public sealed class ReviewTests
{
    [Fact]
    public void About_one_in_twenty_registries_without_an_excess_marks_anything()
    {
        const int Registries = 200;

        int marking = Enumerable.Range(1, Registries)
            .Select(seed => new InventedRegistry(seed) { Years = [2020], Groups = InventedRegistry.Names("Area", 12) })
            .Count(registry => Marked(registry.Generate().Publish()).Any());

        TestContext.Current.SendDiagnosticMessage($"{marking} of {Registries} registries without an excess mark something.");
        Assert.InRange(marking, 0, Registries / 20);
    }

    [Fact]
    public void A_planted_excess_is_marked()
    {
        var registry = new InventedRegistry
        {
            Excess = (outcome, group, sex) => (outcome, group, sex) == ("Site 2", "Area 3", "M") ? 4 : 1,
        };

        PublishedRegistry report = registry.Generate().Publish();

        Assert.Contains(("Site 2", "Area 3", "M"), Marked(report));
        Assert.Equal(5 * 6 * 3, report.Comparisons);
    }

    [Theory]
    [InlineData(2020, new[] { "High", "Low" })]
    [InlineData(2019, new[] { "High" })]
    public void A_deficit_is_not_marked_while_the_years_are_provisional(int completeThrough, string[] groups)
    {
        var data = new RegistryData().Stratum(300, 1000, "0", group: "High").Stratum(100, 1000, "0", group: "Low");

        PublishedRegistry report = data.Publish(RegistryData.Definition with { CompleteThrough = completeThrough });

        Assert.Equal(groups, Marked(report).Select(row => row.Group));
        Assert.True(report.GroupsAreOverdispersed);
    }

    [Fact]
    public void All_groups_together_are_tested_against_outside_rates()
    {
        PublishedRegistry report = new RegistryData().Stratum(50, 1000, "0").Rate(0.01, "0").Publish();

        Assert.Equal([("", "", "")], Marked(report));
    }

    private static IEnumerable<(string Outcome, string Group, string Sex)> Marked(PublishedRegistry report) => report.Findings
        .Where(finding => finding.Marks.HasFlag(Marks.Review))
        .Select(finding => (finding.Outcome, finding.Group, finding.Sex));
}
