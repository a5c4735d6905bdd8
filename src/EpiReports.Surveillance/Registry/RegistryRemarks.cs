using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Disclosure;

namespace EpiReports.Surveillance.Registry;

/// <summary>What a reader should know about a registry's data, in sentences that hold no count of cases.</summary>
internal sealed class RegistryRemarks(
    RegistryTables tables,
    RegistryAccounting accounting,
    LinkedCounts counts,
    Protection protection)
{
    private readonly RegistryLayout layout = tables.Layout;
    private readonly RegistryDefinition definition = tables.Layout.Definition;
    private readonly string cases = tables.Layout.Definition.Event == EventKind.Mortality ? "deaths" : "cases";

    public IReadOnlyList<string> Warnings()
    {
        string?[] warnings =
        [
            UnknownKeys(),
            YearsWithoutCases(),
            AbsentOutcomes(),
            PooledOver(layout.Groups, RegistryKey.Group, "area"),
            PooledOver(layout.Sexes, RegistryKey.Sex, "sex"),
        ];
        return [.. warnings.OfType<string>()];
    }

    public IReadOnlyList<string> Notes()
    {
        string?[] notes = [MergedBands(), UncoveredAges(), YearsWithoutPopulation(), RatesCarriedForward(), UnusedRates()];
        return [.. notes.OfType<string>()];
    }

    private string? UnknownKeys()
    {
        if (accounting.UnknownKeys is not { } unknown)
        {
            return null;
        }

        // In a small registry, whether a hidden count passes 1% could tell what it is.
        string consequence = $"no {accounting.KeyNames}, and are in no table.";
        long returned = counts.ValueOf(accounting.Returned);
        if (protection.IsHidden(unknown) && returned < 100L * definition.HideBelow)
        {
            return $"Some {cases} have {consequence}";
        }

        return 100 * counts.ValueOf(unknown) > returned ? $"More than 1% of the {cases} have {consequence}" : null;
    }

    private string? YearsWithoutCases() => layout.Years.WithoutCases.Count > 0
        ? $"There are no {cases} at all in {Wording.Some(layout.Years.WithoutCases)}. If data are missing, the rates are too low."
        : null;

    private string? AbsentOutcomes()
    {
        string[] absent =
            [.. definition.Outcomes.Keys.Where(name => layout.Outcomes.Find(name) is null).Order(NaturalOrder.Instance)];
        return absent.Length > 0 && layout.Snapshot.TotalCases > 0
            ? $"The definition has a rule for {Wording.Some(absent)}, which the data do not name. Check the spelling."
            : null;
    }

    private string? PooledOver(Dimension dimension, int key, string column) =>
        !dimension.IsPresent && layout.Snapshot.Population.Labels(key).Count > 1
            ? $"The population is divided by {column} but the {cases} are not, so the whole population is taken to be at risk."
            : null;

    private string? MergedBands() => layout.Ages.Merged.Count > 0
        ? $"Finer age bands were merged into {Wording.Some(layout.Ages.Merged)}, so that the {cases}, "
            + "the population and the standard agree."
        : null;

    private string? UncoveredAges()
    {
        AgeBand[] uncovered =
        [
            .. definition.Standard.Bands.Where(band => layout.Ages.Range.Overlaps(band) && !layout.Ages.Bands.Any(band.Overlaps)),
        ];
        return uncovered.Length > 0
            ? $"The population has no ages {Wording.Some(uncovered)}. The standard’s weights are rescaled to the other ages."
            : null;
    }

    private string? YearsWithoutPopulation() => layout.Years.WithoutPopulation.Count > 0
        ? $"The trends leave out {Wording.Some(layout.Years.WithoutPopulation)}, for which there is no population."
        : null;

    private string? RatesCarriedForward()
    {
        double beyond = tables.Population.CellsOfWindow
            .Where(cell => cell.Year > tables.OutsideRates?.LastYear)
            .Sum(cell => cell.PersonYears);
        return beyond > 0
            ? $"The last reference rates, those from {tables.OutsideRates?.LastPeriod}, are carried forward "
                + $"for {beyond:N0} person-years after {tables.OutsideRates?.LastYear}."
            : null;
    }

    private string? UnusedRates()
    {
        IEnumerable<string> named = layout.Snapshot.ReferenceRates?.Labels(RegistryKey.Outcome).OfType<string>() ?? [];
        string[] unused = [.. named.Where(name => name.Length > 0 && layout.Outcomes.Find(name) is null)];
        return unused.Length > 0 && layout.Outcomes.IsPresent
            ? $"The reference rates for {Wording.Some(unused)} are not used, because the {cases} have no such rows."
            : null;
    }
}
