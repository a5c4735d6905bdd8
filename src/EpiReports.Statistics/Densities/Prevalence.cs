namespace EpiReports.Statistics;

/// <summary>How prevalence follows from incidence in a population whose make-up does not change (Miettinen 1976).</summary>
public static class Prevalence
{
    /// <summary>The share of the population that is ill (eq. 19).</summary>
    /// <param name="density">New cases per person-year of those who are not ill.</param>
    /// <param name="meanDuration">The mean length of the illness in years.</param>
    public static double Proportion(double density, double meanDuration)
    {
        double odds = Odds(density, meanDuration);
        return odds / (1 + odds);
    }

    /// <summary>The ill over those who are not (eq. 20).</summary>
    /// <param name="density">New cases per person-year of those who are not ill.</param>
    /// <param name="meanDuration">The mean length of the illness in years.</param>
    public static double Odds(double density, double meanDuration)
    {
        Require.NotNegative(density);
        Require.NotNegative(meanDuration);
        return density * meanDuration;
    }

    /// <summary>
    /// The prevalence odds ratio, which is the density ratio if exposure does not change the duration (eq. 21).
    /// </summary>
    public static double OddsRatio(double densityRatio, double exposedMeanDuration, double referenceMeanDuration)
    {
        Require.NotNegative(densityRatio);
        Require.NotNegative(exposedMeanDuration);
        Require.Positive(referenceMeanDuration);
        return densityRatio * exposedMeanDuration / referenceMeanDuration;
    }

    /// <summary>
    /// A density whose person-time included prevalent cases, corrected to those who could still fall ill (eq. 5).
    /// </summary>
    /// <param name="crudeDensity">New cases per person-year of the whole population.</param>
    /// <param name="controls">The size of a control series drawn without excluding prevalent cases.</param>
    /// <param name="controlsNotIll">How many of those controls are free of the illness.</param>
    public static double CorrectedDensity(double crudeDensity, double controls, double controlsNotIll)
    {
        Require.NotNegative(crudeDensity);
        Require.CasesAmongPersons(controlsNotIll, controls);
        Require.Positive(controlsNotIll);
        return crudeDensity * controls / controlsNotIll;
    }
}
