using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Surveillance.Tests.Registry;

public sealed class AgeBandTests
{
    [Fact]
    public void The_standard_is_joined_by_age_and_not_by_position()
    {
        PublishedRegistry report = new RegistryData().WithTwoBands().Publish(TwoBands.Definition);

        Assert.Equal(175, report.Finding()!.StandardizedRate.PerHundredThousand());
    }

    [Fact]
    public void Weights_are_rescaled_to_the_ages_asked_for()
    {
        PublishedRegistry report = new RegistryData().WithTwoBands()
            .Publish(TwoBands.Definition with { Ages = new AgeBand(0, 50) });

        Assert.Equal(100, report.Finding()!.StandardizedRate.PerHundredThousand());
        Assert.Equal(40, report.Accounting.Lines.Single(line => line.Id == "outside-ages").Cases.Value);
    }

    [Fact]
    public void Weights_are_rescaled_to_the_ages_that_the_population_has()
    {
        PublishedRegistry report = new RegistryData().Stratum(10, 10_000, "0-49").Publish(TwoBands.Definition);

        Assert.Equal(100, report.Finding()!.StandardizedRate.PerHundredThousand());
        Assert.Contains(report.Notes, note => note.Contains("no ages 50+", StringComparison.Ordinal));
    }

    [Fact]
    public void Bands_are_in_the_order_of_age()
    {
        var standard = StandardPopulation.Custom(new Dictionary<int, double> { [5] = 1, [10] = 1, [15] = 1, [100] = 1 });
        var data = new RegistryData().Stratum(1, 10, "100+").Stratum(1, 10, "5-9").Stratum(1, 10, "10-14");

        PublishedRegistry report = data.Publish(RegistryData.Definition with { Standard = standard });

        Assert.Equal(["5-9", "10-14", "100+"], report.AgeSpecificRates.Select(rate => rate.Band.ToString()));
    }

    [Fact]
    public void The_oldest_cases_are_merged_into_the_population_s_open_band()
    {
        var data = new RegistryData().Cases(4, "80-84").Cases(3, "85-89").Cases(1, "90+").PersonYears(1000, "80+");

        PublishedRegistry report = data.Publish();

        Assert.Equal(800, report.Finding()!.StandardizedRate.PerHundredThousand());
        Assert.Contains(report.Notes, note => note.Contains("merged into 80+", StringComparison.Ordinal));
    }

    [Fact]
    public void A_number_is_an_age_in_the_cases_and_starts_a_band_in_the_population()
    {
        var data = new RegistryData().Cases(10, "49").Cases(40, "103").PersonYears(10_000, "0").PersonYears(10_000, "50");

        Assert.Equal(175, data.Publish(TwoBands.Definition).Finding()!.StandardizedRate.PerHundredThousand());
    }

    [Theory]
    [InlineData("us-2000", new[] { 0, 1, 5 }, new[] { "0", "1-4", "5+" })]
    [InlineData("world-1960", new[] { 0, 1, 5 }, new[] { "0-4", "5+" })]
    [InlineData("europe-2013", new[] { 80, 85, 90, 95 }, new[] { "80-84", "85-89", "90+" })]
    [InlineData("who-2000", new[] { 80, 85, 90, 95 }, new[] { "80-84", "85+" })]
    public void A_standard_s_finer_bands_are_used_when_the_data_have_them(string standard, int[] starts, string[] bands)
    {
        var data = new RegistryData();
        Array.ForEach(starts, start => data.Stratum(1, 100, $"{start}"));

        PublishedRegistry report = data.Publish(RegistryData.Definition with { Standard = StandardPopulation.Find(standard)! });

        Assert.Equal(bands, report.Bands.Select(band => band.ToString()));
    }

    [Theory]
    [InlineData("world-1960", 100_000)]
    [InlineData("who-2000", 100_030)]
    [InlineData("europe-1976", 100_000)]
    [InlineData("europe-2013", 100_000)]
    [InlineData("us-2000", 274_633_642)]
    public void Each_standard_has_its_published_sum(string standard, double sum) =>
        Assert.Equal(sum, StandardPopulation.Find(standard)!.Weights.Sum());

    [Theory]
    [InlineData("0-1", "1-4", "overlap")]
    [InlineData("0", "0-4", "overlap")]
    [InlineData("80+", "85-89", "overlap")]
    [InlineData("0-4", "All ages", "is a total")]
    [InlineData("0-4", "05-Sep", "spreadsheet")]
    [InlineData("0-4", "Oct-14", "spreadsheet")]
    [InlineData("0", "999", "above 125")]
    [InlineData("0-17", "18+", "cannot be matched")]
    [InlineData("18-24", "25+", "lacks age 15")]
    public void Population_bands_that_cannot_be_used_are_refused(string first, string second, string cause)
    {
        var data = new RegistryData().PersonYears(100, first).PersonYears(100, second);

        Assert.Contains(cause, Assert.Throws<BadInputException>(() => data.Publish()).Problem);
    }

    [Fact]
    public void A_range_of_ages_never_splits_a_band()
    {
        var data = new RegistryData().WithTwoBands();

        var fault = Assert.Throws<BadInputException>(() => data.Publish(TwoBands.Definition with { Ages = new AgeBand(0, 40) }));

        Assert.Contains("cut through the band 0-49", fault.Problem);
    }

    [Fact]
    public void A_case_older_than_the_population_s_last_band_has_no_person_years()
    {
        var data = new RegistryData().Cases(1, "92").PersonYears(100, "85-89");

        Assert.Contains("no person-years for age 92", Assert.Throws<BadInputException>(() => data.Publish()).Problem);
    }

    [Fact]
    public void Cumulative_risk_needs_a_band_that_ends_at_74()
    {
        var standard = StandardPopulation.Custom(new Dictionary<int, double> { [0] = 1, [50] = 1, [75] = 1 });
        var data = new RegistryData().Stratum(10, 10_000, "0-49").Stratum(40, 10_000, "50-74").Stratum(90, 1000, "75+");

        RegistryFinding finding = data.Publish(RegistryData.Definition with { Standard = standard }).Finding()!;

        Assert.Equal(1 - Math.Exp(-((50 * 0.001) + (25 * 0.004))), finding.CumulativeRisk.Value!.Value, 12);
        Assert.Equal("no age band ends at 74", data.Publish(TwoBands.Definition).Finding()!.CumulativeRisk.Reason);
    }
}
