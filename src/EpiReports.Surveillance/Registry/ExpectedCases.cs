using EpiReports.Surveillance.Ages;

namespace EpiReports.Surveillance.Registry;

/// <summary>The cases that each outcome, group and sex would have had at the rates of all groups, or at outside rates.</summary>
internal sealed class ExpectedCases
{
    private readonly RegistryLayout layout;

    // By outcome and group with their totals; a series over the sexes.
    private readonly Grid expected;

    public ExpectedCases(RegistryLayout layout, CaseTally cases, PopulationTally population, OutsideRates? outsideRates)
    {
        this.layout = layout;
        expected = new Grid(1, layout.Outcomes.Total + 1, layout.Groups.Total + 1, layout.Sexes.Total);
        if (outsideRates is null)
        {
            ApplyOwnRates(cases, population);
        }
        else
        {
            Apply(outsideRates, population);
        }

        foreach (int outcome in layout.Outcomes.Parts.Where(layout.IsInTotal))
        {
            for (int group = 0; group <= layout.Groups.Total; group++)
            {
                Grid.Add(expected[0, outcome, group], expected[0, layout.Outcomes.Total, group]);
            }
        }
    }

    public double Of(RegistryRow row)
    {
        ReadOnlySpan<double> bySex = expected[0, row.Outcome, row.Group];
        return row.Sex == layout.Sexes.Total ? Grid.Sum(bySex) : bySex[row.Sex];
    }

    private void ApplyOwnRates(CaseTally cases, PopulationTally population)
    {
        int everyone = layout.Groups.Total;
        foreach (int outcome in layout.Outcomes.Parts)
        {
            foreach (int sex in layout.Sexes.Parts)
            {
                ReadOnlySpan<double> allCases = cases.Window[outcome, everyone, sex];
                ReadOnlySpan<double> allPersonYears = population.ByBand(everyone, sex);
                for (int group = 0; group <= everyone; group++)
                {
                    expected[0, outcome, group][sex] = ShareOf(allCases, population.ByBand(group, sex), allPersonYears);
                }
            }
        }
    }

    /// <summary>Written as a share of each band's cases, so that all groups together expect exactly what they have.</summary>
    private static double ShareOf(
        ReadOnlySpan<double> allCases,
        ReadOnlySpan<double> personYears,
        ReadOnlySpan<double> allPersonYears)
    {
        double sum = 0;
        for (int band = 0; band < personYears.Length; band++)
        {
            sum += allCases[band] > 0 ? allCases[band] * (personYears[band] / allPersonYears[band]) : 0;
        }

        return sum;
    }

    private void Apply(OutsideRates rates, PopulationTally population)
    {
        var known = new Dictionary<(int Sex, int Year, AgeBand Ages), double[]>();
        foreach (PopulationCell cell in population.CellsOfWindow)
        {
            if (!known.TryGetValue((cell.Sex, cell.Year, cell.Ages), out double[]? byOutcome))
            {
                byOutcome = rates.ByOutcome(cell.Sex, cell.Year, cell.Ages);
                known[(cell.Sex, cell.Year, cell.Ages)] = byOutcome;
            }

            for (int outcome = 0; outcome < byOutcome.Length; outcome++)
            {
                expected[0, outcome, cell.Group][cell.Sex] += cell.PersonYears * byOutcome[outcome];
                expected[0, outcome, layout.Groups.Total][cell.Sex] += cell.PersonYears * byOutcome[outcome];
            }
        }
    }
}
