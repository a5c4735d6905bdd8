namespace EpiReports.Statistics;

/// <summary>Measures of a single group, without strata.</summary>
public static class OneGroup
{
    /// <summary>Cases per person-year.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A number is negative, or there are cases without person-years.</exception>
    public static PoissonRatio Rate(double cases, double personYears)
    {
        Require.CasesInPersonTime(cases, personYears);
        UndefinedReason missing = personYears > 0 ? UndefinedReason.None : UndefinedReason.NoPopulation;
        return new PoissonRatio(new Quotient(cases, personYears, missing));
    }

    /// <summary>The share of persons who became cases.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A count is negative or not whole, or the cases outnumber the persons.
    /// </exception>
    public static Risk Risk(double cases, double persons)
    {
        Require.CasesAmongPersons(cases, persons);
        return new Risk(cases, persons);
    }

    /// <summary>
    /// Observed over expected cases, where the expected come from a population so large that they have no error.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">A number is negative, or the observed cases are not whole.</exception>
    public static PoissonRatio Smr(double observed, double expected)
    {
        Require.Count(observed);
        Require.NotNegative(expected);
        UndefinedReason missing = observed + expected > 0 ? UndefinedReason.None : UndefinedReason.NoExpectedCases;
        return new PoissonRatio(new Quotient(observed, expected, missing));
    }

    /// <summary>The exact two-sided Poisson p-value: twice the smaller tail, at most 1. Null if no cases are expected.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A number is negative, or the observed cases are not whole.</exception>
    public static double? ExactP(double observed, double expected)
    {
        Require.Count(observed);
        Require.NotNegative(expected);
        if (expected == 0)
        {
            return null;
        }

        // The median is within one of the mean, so the tail on the other side can never be the one below a half.
        double tail = observed > expected
            ? GammaDistribution.LowerTail(observed, expected)
            : GammaDistribution.UpperTail(observed + 1, expected);
        return Math.Min(1, 2 * tail);
    }
}
