using EpiReports.Surveillance.Registry;

namespace EpiReports.Surveillance.Tests.Registry;

public sealed class OutsideRatesTests
{
    [Fact]
    public void Rates_are_applied_to_the_population_s_own_bands_though_the_cases_are_coarser()
    {
        var data = new RegistryData().Cases(12, "0-49").PersonYears(1000, "0-24").PersonYears(3000, "25-49")
            .Rate(0.003, "0").Rate(0.001, "25");

        Assert.Equal(6, data.Publish(TwoBands.Definition).Finding()!.Expected.Value!.Value, 12);
    }

    [Fact]
    public void The_last_rates_are_carried_forward_with_a_note()
    {
        var data = new RegistryData().Stratum(2, 1000, "0", 2019).Stratum(4, 1000, "0", 2020)
            .Rate(0.002, "0", 2018).Rate(0.002, "0", 2019);

        PublishedRegistry report = data.Publish();

        Assert.Equal(1.5, report.Finding()!.Smr.Value!.Value, 12);
        Assert.Contains(report.Notes, note => note.Contains("carried forward for 1,000 person-years", StringComparison.Ordinal));
    }

    [Fact]
    public void A_rate_s_year_starts_a_period()
    {
        var data = new RegistryData().Stratum(2, 1000, "0", 2014).Stratum(4, 1000, "0", 2015)
            .Rate(0.001, "0", 2010).Rate(0.01, "0", 2015);

        Assert.Equal(11, data.Publish().Finding()!.Expected.Value!.Value, 12);
    }

    [Fact]
    public void The_expected_cases_are_not_rounded_before_dividing()
    {
        var data = new RegistryData().Stratum(1, 1000, "0").Rate(0.000014, "0");

        Assert.Equal(71.43, data.Publish().Finding()!.Smr.Value!.Value, 2);
    }

    [Fact]
    public void A_year_before_the_first_rates_is_an_error_and_not_zero_expected()
    {
        var data = new RegistryData().Stratum(2, 1000, "0", 2009).Rate(0.001, "0", 2010);

        Assert.Contains("no rate for age 0+, year 2009", Assert.Throws<BadInputException>(() => data.Publish()).Problem);
    }

    [Fact]
    public void Rates_in_finer_bands_than_the_population_s_are_an_error()
    {
        var data = new RegistryData().WithTwoBands().Rate(0.001, "0").Rate(0.001, "25").Rate(0.001, "50");

        Assert.Contains("finer", Assert.Throws<BadInputException>(() => data.Publish(TwoBands.Definition)).Problem);
    }

    [Fact]
    public void With_no_cases_at_all_every_outcome_of_the_rates_is_expected()
    {
        var data = new RegistryData().PersonYears(1000, "0").Rate(0.001, "0", outcome: "Lung").Rate(0.002, "0", outcome: "Skin");

        Assert.Equal(3, data.Publish().Finding()!.Expected.Value!.Value, 12);
    }

    [Fact]
    public void One_set_of_rates_cannot_serve_several_outcomes()
    {
        var data = new RegistryData().PersonYears(10, "0").Cases(1, "0", outcome: "Lung").Cases(1, "0", outcome: "Skin")
            .Rate(0.1, "0");

        Assert.Contains("no column 'outcome'", Assert.Throws<BadInputException>(() => data.Publish()).Problem);
    }
}
