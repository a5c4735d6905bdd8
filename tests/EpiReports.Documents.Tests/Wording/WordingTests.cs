using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Changes;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Documents.Tests.Wording;

public sealed class WordingTests
{
    private static readonly ReportChanges None = new() { EarlierRun = "7", EarlierAsOf = new DateOnly(2026, 1, 19) };

    [Theory]
    [InlineData(1234567.891, "1,234,567.89")]
    [InlineData(-0.001, "0.00")]
    [InlineData(-0.5, "−0.50")]
    [InlineData(1e-5, "0.00")]
    [InlineData(0.125, "0.13")]
    [InlineData(1e18, "1,000,000,000,000,000,000.00")]
    [InlineData(double.NaN, "–")]
    public void Numbers_are_plain(double value, string text) => Assert.Equal(text, new NumberFormat(2).Text(value));

    [Fact]
    public void A_small_positive_number_does_not_read_as_none()
    {
        Assert.Equal("<0.1", new NumberFormat(1).TextAboveZero(0.014));
        Assert.Equal("0.0", new NumberFormat(1).TextAboveZero(0));
        Assert.Equal("<0.001", new NumberStyle(Against(1, 1)).PValue(0));
    }

    [Theory]
    [InlineData(27, 8.1, "27 cases where 8.1 were expected, 3.33 times as many (95% interval 2.20 to 4.85)")]
    [InlineData(20, 50, "20 cases where 50.0 were expected, 60% fewer (95% interval 38% to 76% fewer)")]
    [InlineData(11, 10, "11 cases where 10.0 were expected, 10% more (95% interval 45% fewer to 97% more)")]
    [InlineData(100, 100, "100 cases where 100.0 were expected, about as many (95% interval 19% fewer to 22% more)")]
    [InlineData(0, 12, "No cases where 12.0 were expected")]
    [InlineData(1, 0.014, "1 case where fewer than 0.1 were expected, 71.43 times as many (95% interval 1.81 to 397.97)")]
    public void Observed_against_expected_reads_as_a_sentence(int observed, double expected, string sentence)
    {
        PublishedRegistry registry = Against(observed, expected);
        var phrases = new Phrasing(registry.Definition, new NumberStyle(registry));

        Assert.Equal(sentence, phrases.ObservedAgainstExpected(observed, expected, registry.Finding()!.Smr));
    }

    [Fact]
    public void No_change_is_one_sentence() =>
        Assert.Equal(["Nothing has changed since run 7 of 19 January 2026."], ReportDigest.Describe(None));

    [Fact]
    public void Changes_name_the_largest_first_and_no_withheld_number()
    {
        ReportChanges changes = None with
        {
            Cases = new CaseChange("", null, 12),
            ByOutcome = [new CaseChange("Brain", null, 0), new CaseChange("Lung", 0, 12)],
            NoLongerMarked = [new MarkedResult("Lung", "Eastfield", "M")],
            PopulationChanged = true,
            DefinitionChanged = true,
        };

        Assert.Equal(
            [
                "Some deaths were added and 12 removed since run 7 of 19 January 2026.",
                "No longer marked: Lung, men, Eastfield.",
                "The population and the report’s definition changed.",
                "By outcome: Lung (12 removed) and Brain (some added).",
            ],
            ReportDigest.Describe(changes, EventKind.Mortality));
    }

    [Theory]
    [InlineData("district", "districts")]
    [InlineData("county", "counties")]
    [InlineData("parish", "parishes")]
    [InlineData("valley", "valleys")]
    public void Groups_have_plurals(string noun, string plural) => Assert.Equal(plural, Words.Plural(noun));

    [Fact]
    public void One_wide_interval_does_not_stretch_a_forest_axis()
    {
        ForestMark[] marks = [.. Enumerable.Repeat(new ForestMark(1.1, 0.75, 1.3), 9), new(1, 0.01, double.PositiveInfinity)];

        Assert.Equal([0.7, 1, 1.4], ForestAxis.Covering(marks).Ticks);
    }

    private static PublishedRegistry Against(int observed, double expected) =>
        new RegistryData().Stratum(observed, 1000, "0").Rate(expected / 1000, "0").Publish();
}
