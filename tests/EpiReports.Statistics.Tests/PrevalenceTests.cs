namespace EpiReports.Statistics.Tests;

public class PrevalenceTests
{
    [Fact]
    public void Five_years_of_illness_at_five_new_cases_in_a_hundred_leave_one_in_five_ill()
    {
        Assert.Equal(0.25, Prevalence.Odds(0.05, 5), 1e-15);
        Assert.Equal(0.2, Prevalence.Proportion(0.05, 5), 1e-15);
    }

    [Fact]
    public void An_exposure_that_triples_incidence_and_halves_survival_raises_the_odds_by_half() =>
        Assert.Equal(1.5, Prevalence.OddsRatio(3, exposedMeanDuration: 2, referenceMeanDuration: 4));

    [Fact]
    public void A_density_rises_when_prevalent_cases_leave_its_person_time() =>
        Assert.Equal(0.05, Prevalence.CorrectedDensity(0.04, controls: 100, controlsNotIll: 80), 1e-15);
}
