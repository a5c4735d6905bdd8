using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Surveillance.Registry;

/// <summary>The finest age bands that the cases, the population and the standard share. Bands are merged, never split.</summary>
internal sealed class SharedBands
{
    private readonly RegistryDefinition definition;
    private readonly AgeBand[] population;
    private readonly AgeBand[] bands;

    public SharedBands(RegistryDefinition definition, IEnumerable<AgeBand> caseBands, IEnumerable<AgeBand> populationBands)
    {
        this.definition = definition;
        Range = definition.Ages ?? new AgeBand(0, null);
        population = InRange(populationBands, "population");
        if (population.Length == 0)
        {
            throw new BadInputException(
                definition.Population.Place,
                $"It returns no person-years at ages {Range}. Check the query and 'ages'.");
        }

        AgeBand[] standard = StandardBands();
        RefuseUnrelated(standard);
        AgeBand[] cases = [.. InRange(caseBands, "cases").Where(IsPopulated)];
        bands = Merge([.. population, .. standard, .. cases]);
        Array.ForEach(bands, RefuseGaps);
        Weights = [.. bands.Select(Weigh)];

        AgeBand[] labelled = [.. cases.Where(band => band.To != band.From + 1)];
        AgeBand[][] sources = [population, standard, labelled];
        Merged = [.. bands.Where(band => sources.Any(source => HoldsSeveral(band, source)))];
    }

    /// <summary>The ages that the definition asks for.</summary>
    public AgeBand Range { get; }

    public IReadOnlyList<AgeBand> Bands => bands;

    public IReadOnlyList<double> Weights { get; }

    /// <summary>The bands that one of the three sources divides more finely.</summary>
    public IReadOnlyList<AgeBand> Merged { get; }

    /// <summary>The band that holds these ages, or −1 if the population has none of them.</summary>
    public int IndexOf(AgeBand ages) => IsPopulated(ages) ? Array.FindIndex(bands, band => band.Contains(ages)) : -1;

    private static bool HoldsSeveral(AgeBand band, AgeBand[] finer) => finer.Count(band.Overlaps) > 1;

    private static AgeBand[] Merge(AgeBand[] all)
    {
        var merged = new List<AgeBand>();
        foreach (AgeBand band in all.OrderBy(band => band.From))
        {
            if (merged.Count == 0 || !merged[^1].Overlaps(band))
            {
                merged.Add(band);
            }
            else if (band.End > merged[^1].End)
            {
                merged[^1] = merged[^1] with { To = band.To };
            }
        }

        return [.. merged];
    }

    private bool IsPopulated(AgeBand ages) => Array.Exists(population, ages.Overlaps);

    private AgeBand[] InRange(IEnumerable<AgeBand> candidates, string owner)
    {
        AgeBand[] touched = [.. candidates.Where(Range.Overlaps).Distinct().OrderBy(band => band.From)];
        foreach (AgeBand band in touched.Where(band => !Range.Contains(band)))
        {
            throw new BadInputException(
                definition.PlaceOf("ages"),
                $"The ages {Range} cut through the band {band} of the {owner}, and bands are never split. "
                    + "Start and end between bands.");
        }

        return touched;
    }

    /// <summary>The open band of a standard serves for however many of the oldest ages there are.</summary>
    private AgeBand[] StandardBands()
    {
        IEnumerable<AgeBand> used = definition.Standard.Bands.Where(IsPopulated);
        AgeBand[] standard = InRange(used.Select(band => band with { To = band.To ?? Range.To }), "standard");
        int youngest = definition.Standard.Bands[0].From;
        return population[0].From >= youngest
            ? standard
            : throw new BadInputException(
                definition.PlaceOf("standard"),
                $"The standard has no weight below age {youngest}, but the population starts at {population[0].From}. "
                    + $"Add the weight, or set 'ages: {{from: {youngest}}}'.");
    }

    private void RefuseUnrelated(AgeBand[] standard)
    {
        if (population.Length > 1 && standard.Length > 1 && Merge([.. population, .. standard]).Length == 1)
        {
            throw new BadInputException(
                definition.PlaceOf("standard"),
                $"The population's age bands ({Wording.Some(population)}) cannot be matched with the standard's "
                    + $"({Wording.Some(standard)}): they share no boundary. Give a standard with the population's bands.");
        }
    }

    private void RefuseGaps(AgeBand band)
    {
        int covered = band.From;
        foreach (AgeBand part in population.Where(band.Contains))
        {
            covered = part.From == covered ? part.End : covered;
        }

        bool reachesOldest = covered > definition.Standard.Bands[^1].From && covered == population[^1].End;
        if (covered < band.End && !reachesOldest)
        {
            throw new BadInputException(
                definition.Population.Place,
                $"Its age bands cannot be matched with those of the cases and the standard: it lacks age {covered} "
                    + $"of the band {band}. Return every age of that band, set 'ages', or give a standard with its bands.");
        }
    }

    private double Weigh(AgeBand band) =>
        definition.Standard.WeightOf(band.End > definition.Standard.Bands[^1].From ? band with { To = null } : band);
}
