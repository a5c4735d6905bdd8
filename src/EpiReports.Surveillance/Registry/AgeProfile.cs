using EpiReports.Statistics;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Surveillance.Registry;

/// <summary>The cases and person-years of one population by age band.</summary>
/// <param name="cases">One count for each band, and then the cases of unknown age.</param>
/// <param name="personYears">One amount for each band.</param>
internal readonly struct AgeProfile(double[] cases, double[] personYears)
{
    public ReadOnlySpan<double> Cases => cases.AsSpan(0, personYears.Length);

    public ReadOnlySpan<double> PersonYears => personYears;

    public double CasesOfKnownAge => Grid.Sum(Cases);

    public double AllCases => Grid.Sum(cases);

    public double AllPersonYears => Grid.Sum(personYears);

    /// <summary>Only a single year can have such cases, and then it has no standardised rate.</summary>
    public bool HasCasesWithoutPersonYears()
    {
        for (int band = 0; band < personYears.Length; band++)
        {
            if (cases[band] > 0 && personYears[band] == 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>What is left of this population without a part of it.</summary>
    public AgeProfile Without(AgeProfile part)
    {
        double[] otherCases = [.. cases];
        double[] otherPersonYears = [.. personYears];
        for (int band = 0; band < personYears.Length; band++)
        {
            otherCases[band] -= part.Cases[band];
            otherPersonYears[band] -= part.PersonYears[band];
        }

        otherCases[^1] -= part.AllCases - part.CasesOfKnownAge;
        return new AgeProfile(otherCases, otherPersonYears);
    }

    public StandardizedRate StandardizedRate(ReadOnlySpan<double> weights) =>
        DirectStandardization.Rate(Cases, PersonYears, weights);

    /// <summary>The factor that spreads the cases of unknown age over the others. Null if there are no others.</summary>
    public double? Scale(UnknownAgePolicy policy)
    {
        if (policy == UnknownAgePolicy.Exclude || cases[^1] == 0)
        {
            return 1;
        }

        return CasesOfKnownAge > 0 ? AllCases / CasesOfKnownAge : null;
    }
}
