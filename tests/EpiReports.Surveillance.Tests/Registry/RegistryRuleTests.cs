using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Surveillance.Tests.Registry;

public sealed class RegistryRuleTests
{
    [Fact]
    public void A_missing_row_of_cases_keeps_its_person_years()
    {
        var data = new RegistryData().Stratum(3, 1000, "0", 2018).PersonYears(1000, "0", 2019).Stratum(3, 1000, "0", 2020);

        PublishedRegistry report = data.Publish();

        Assert.Equal(200, report.Finding()!.CrudeRate.PerHundredThousand());
        Assert.Contains("no cases at all in 2019", Assert.Single(report.Warnings));
    }

    [Fact]
    public void Five_year_periods_are_not_taken_for_missing_years() =>
        Assert.Empty(new RegistryData().Stratum(3, 1000, "0", 1960).Stratum(3, 1000, "0", 1965).Publish().Warnings);

    [Fact]
    public void An_empty_group_stops_no_other()
    {
        var data = new RegistryData().WithTwoBands("North").PersonYears(0, "0-49", group: "Moor");

        PublishedRegistry report = data.Publish(TwoBands.Definition);

        Assert.Equal(175, report.Finding(group: "North")!.StandardizedRate.PerHundredThousand());
        Assert.Equal("no population", report.Finding(group: "Moor")!.StandardizedRate.Reason);
        Assert.Equal("no population", report.Finding(group: "Moor")!.Smr.Reason);
    }

    [Fact]
    public void Cases_without_person_years_stop_the_run_and_name_their_stratum()
    {
        var data = new RegistryData().WithTwoBands("North", "F").Stratum(2, 0, "50+", group: "Moor", sex: "F");

        var fault = Assert.Throws<BadInputException>(() => data.Publish(TwoBands.Definition));

        Assert.Contains("area Moor, sex F, age 50+, year 2020", fault.Problem);
    }

    [Fact]
    public void A_year_of_cases_without_its_population_is_not_pooled_with_the_others()
    {
        var data = new RegistryData().WithTwoBands().Cases(9, "50+", 2021);

        Assert.Contains("year 2021", Assert.Throws<BadInputException>(() => data.Publish(TwoBands.Definition)).Problem);
    }

    [Fact]
    public void A_band_estimated_at_zero_for_one_year_is_pooled_but_a_missing_row_is_not()
    {
        static RegistryData TwoYears() =>
            new RegistryData().WithTwoBands().Stratum(10, 10_000, "0-49", 2021).Cases(1, "50+", 2021);

        PublishedRegistry report = TwoYears().PersonYears(0, "50+", 2021).Publish(TwoBands.Definition);

        Assert.Equal(177.5, report.Finding()!.StandardizedRate.PerHundredThousand());
        Assert.Null(report.Trend()!.Years[^1].StandardizedRate.Value);
        Assert.Throws<BadInputException>(() => TwoYears().Publish(TwoBands.Definition));
    }

    [Theory]
    [InlineData(UnknownAgePolicy.Exclude, 175)]
    [InlineData(UnknownAgePolicy.Scale, 192.5)]
    public void Unknown_age_counts_in_the_crude_rate_and_never_in_a_ratio(UnknownAgePolicy policy, double standardized)
    {
        var data = new RegistryData().WithTwoBands().Cases(5, null);

        RegistryFinding finding = data.Publish(TwoBands.Definition with { UnknownAge = policy }).Finding()!;

        Assert.Equal((55, 50, 50, 1), (finding.Cases.Value, finding.Observed.Value, finding.Expected.Value, finding.Smr.Value));
        Assert.Equal(275, finding.CrudeRate.PerHundredThousand());
        Assert.Equal(standardized, finding.StandardizedRate.PerHundredThousand());
    }

    [Fact]
    public void Equal_groups_have_a_ratio_of_one_with_an_interval_of_some_width()
    {
        PublishedRegistry report = new RegistryData().WithTwoBands("A").WithTwoBands("B").Publish(TwoBands.Definition);

        Figure srr = report.Finding(group: "A")!.Comparison!.Srr;

        Assert.Equal(1, srr.Value!.Value, 12);
        Assert.True(srr.Lower < 0.8 && srr.Upper > 1.2);
    }

    [Fact]
    public void A_group_is_compared_with_the_rest_unless_a_reference_is_named()
    {
        var data = new RegistryData()
            .Stratum(60, 1000, "0", group: "A")
            .Stratum(10, 1000, "0", group: "B")
            .Stratum(50, 1000, "0", group: "C");

        GroupComparison withRest = data.Publish().Finding(group: "A")!.Comparison!;
        PublishedRegistry named = data.Publish(RegistryData.Definition with { Reference = "B" });

        Assert.Equal(2, withRest.RateRatio.Value!.Value, 12);
        Assert.Equal(30.0 / 120, withRest.EtiologicFraction.Value!.Value, 12);
        Assert.Equal(6, named.Finding(group: "A")!.Comparison!.Srr.Value!.Value, 12);
        Assert.Equal(50.0 / 70, named.Finding(group: "A")!.Comparison!.EtiologicFraction.Value!.Value, 12);
        Assert.Null(named.Finding(group: "B")!.Comparison);
    }

    [Fact]
    public void The_total_of_the_sexes_pools_its_rate_but_keeps_sex_as_a_stratum_for_the_expected()
    {
        var data = new RegistryData()
            .Stratum(10, 1000, "0", group: "A", sex: "F").Stratum(150, 3000, "0", group: "A", sex: "M")
            .Stratum(30, 3000, "0", group: "B", sex: "F").Stratum(50, 1000, "0", group: "B", sex: "M");

        RegistryFinding finding = data.Publish().Finding(group: "A")!;

        Assert.Equal(160, finding.Expected.Value!.Value, 10);
        Assert.Equal(1, finding.Comparison!.RateRatio.Value!.Value, 12);
        Assert.Equal(2, finding.Comparison.Srr.Value!.Value, 12);
    }

    [Fact]
    public void An_outcome_of_one_sex_has_that_sex_s_person_years_and_the_total_has_everyone_s()
    {
        var data = new RegistryData()
            .PersonYears(1000, "0", sex: "F").PersonYears(3000, "0", sex: "M")
            .Cases(30, "0", sex: "M", outcome: "Prostate").Cases(2, "0", sex: "F", outcome: "Prostate")
            .Cases(70, "0", sex: "F", outcome: "Skin");
        var rules = new Dictionary<string, OutcomeRule> { ["Prostate"] = new(Sex: "M"), ["Skin"] = new(InTotal: false) };

        PublishedRegistry report = data.Publish(RegistryData.Definition with { Outcomes = rules });

        Assert.Null(report.Finding("Prostate", sex: "F"));
        Assert.Equal(1000, report.Finding("Prostate")!.StandardizedRate.PerHundredThousand());
        Assert.Equal(750, report.Finding()!.StandardizedRate.PerHundredThousand());
        Assert.Equal(70, report.Finding("Skin")!.Cases.Value);
        Assert.Equal(
            [("in-tables", 30), ("not-in-total", 70), ("wrong-sex", 2)],
            report.Accounting.Lines.Select(line => (line.Id, line.Cases.Value)));
    }

    [Fact]
    public void The_last_years_end_with_the_cases_and_trends_use_all_years_that_have_any()
    {
        var data = new RegistryData().PersonYears(1000, "0", 2010).PersonYears(1000, "0", 2030);
        Array.ForEach([2017, 2018, 2019, 2020], year => data.Stratum(year - 2000, 1000, "0", year));

        PublishedRegistry report = data.Publish(
            RegistryData.Definition with { Years = new YearWindow(Last: 2), CompleteThrough = 2019 });

        Assert.Equal((2019, 2020, 39), (report.FirstYear, report.LastYear, report.Finding()!.Cases.Value));
        Assert.Equal([2017, 2018, 2019, 2020], report.Trend()!.Years.Select(year => year.Year));
        Assert.Equal(2020, report.Trend()!.Years.Single(year => year.Marks.HasFlag(Marks.Provisional)).Year);
        Assert.Equal(5.7, report.Trend()!.AnnualPercentChange.Value!.Value, 1);
    }

    [Fact]
    public void With_no_cases_at_all_the_window_is_the_population_s()
    {
        PublishedRegistry report = new RegistryData().PersonYears(1000, "0", 2018).PersonYears(1000, "0", 2019).Publish();

        Assert.Equal((2018, 2019, 0), (report.FirstYear, report.LastYear, report.Finding()!.CrudeRate.Value));
    }

    [Fact]
    public void Counts_past_32_bits_are_kept()
    {
        RegistryFinding finding = new RegistryData().Stratum(3e9, 6_746_356_647, "0").Publish().Finding()!;

        Assert.Equal((3e9, 6_746_356_647), (finding.Cases.Value, finding.PersonYears.Value));
    }

    [Theory]
    [InlineData(5, false)]
    [InlineData(11, true)]
    public void Page_one_warns_when_cases_without_a_key_pass_one_per_cent(int unknown, bool warns)
    {
        var data = new RegistryData().Stratum(1000, 1e6, "0", group: "A").Cases(unknown, "0", group: null);

        const string Warning = "More than 1% of the cases have no area or year, and are in no table.";
        Assert.Equal(warns, data.Publish().Warnings.Contains(Warning));
    }

    [Fact]
    public void An_unknown_reference_is_refused_with_the_groups_that_exist()
    {
        var data = new RegistryData().WithTwoBands("North").WithTwoBands("South");

        var fault = Assert.Throws<BadInputException>(() => data.Publish(TwoBands.Definition with { Reference = "Nord" }));

        Assert.Contains("North and South", fault.Problem);
    }
}
