using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Files.Definitions;

/// <summary>Reads the keys that only a registry's definition has.</summary>
internal static class RegistryKeys
{
    private const int FirstYear = 1000;
    private const int LastYear = 9999;

    public static RegistryDefinition Read(YamlValue root, YamlValue queries, string name, string title)
    {
        DefinitionReader.RefuseKeys(
            root, [.. Vocabulary.StudyKeys, .. Vocabulary.FollowUpKeys], "studies, and this is a registry");
        queries.WithKeys(Vocabulary.RegistryQueries);
        queries.Require("cases", "Add a query that returns age and year.");
        queries.Require("population", "Add a query that returns age, year and person_years.");
        var defaults = new RegistryDefinition
        {
            Name = name,
            Title = title,
            Cases = DefinitionReader.Query(queries, "cases")!,
            Population = DefinitionReader.Query(queries, "population")!,
        };
        return defaults with
        {
            ReferenceRates = DefinitionReader.Query(queries, "reference_rates"),
            CompareBy = root["compare_by"]?.Line(),
            Years = root["years"] is { } years ? ReadYears(years) : defaults.Years,
            CompleteThrough = root["complete_through"]?.WholeNumber(FirstYear, LastYear),
            Standard = root["standard"] is { } standard ? ReadStandard(standard) : defaults.Standard,
            Ages = root["ages"] is { } ages ? ReadAges(ages) : null,
            UnknownAge = root["unknown_age"]?.Choice(Vocabulary.Words<UnknownAgePolicy>()) ?? defaults.UnknownAge,
            Outcomes = root["outcomes"]?.Map().ToDictionary(entry => entry.Key, entry => ReadRule(entry.Value))
                ?? defaults.Outcomes,
            Split = root["split"]?.Flag() ?? defaults.Split,
        };
    }

    private static YearWindow ReadYears(YamlValue keys)
    {
        keys.WithKeys(Vocabulary.YearsKeys);
        int? from = keys["from"]?.WholeNumber(FirstYear, LastYear);
        var window =
            new YearWindow(from, keys["to"]?.WholeNumber(from ?? FirstYear, LastYear), keys["last"]?.WholeNumber(1, 1000));
        return window.Last is not null && (window.From ?? window.To) is not null
            ? throw keys.Fault("takes either 'last', or 'from' and 'to'. Keep one form.")
            : window;
    }

    private static AgeBand ReadAges(YamlValue keys)
    {
        keys.WithKeys(Vocabulary.AgesKeys);
        int from = keys["from"]?.WholeNumber(0, AgeBand.OldestAge) ?? 0;
        return new AgeBand(from, keys["to"]?.WholeNumber(from, AgeBand.OldestAge) + 1);
    }

    private static OutcomeRule ReadRule(YamlValue keys)
    {
        keys.WithKeys(Vocabulary.OutcomeKeys);
        return new OutcomeRule(keys["sex"]?.Line(), keys["in_total"]?.Flag() ?? true);
    }

    private static StandardPopulation ReadStandard(YamlValue standard) => standard.Entries is null
        ? standard.Choice(Vocabulary.Standards)
        : ReadWeights(standard);

    private static StandardPopulation ReadWeights(YamlValue standard)
    {
        var weights = new Dictionary<int, double>();
        AgeLabel? previous = null;
        foreach (var (age, weight) in standard.Map().Select(ReadAge).OrderBy(entry => entry.Age.Band.From))
        {
            bool follows = previous is not { Kind: AgeKind.Band } band || band.Band.End == age.Band.From;
            if (!follows || !weights.TryAdd(age.Band.From, weight.Number(number => number >= 0, "a weight of 0 or more")))
            {
                throw weight.Fault(
                    $"does not start where {previous?.Band} ends. The bands must neither overlap nor leave a gap.");
            }

            previous = age;
        }

        // A standard's last band is open, so the ages past a label such as 60-64 need a weight of their own.
        if (previous is { Kind: AgeKind.Band, Band.To: { } end })
        {
            weights[end] = 0;
        }

        return weights.Values.Sum() is > 0 and < double.PositiveInfinity
            ? StandardPopulation.Custom(weights)
            : throw standard.Fault("has no weight above 0. Give a weight for each age, as in {0: 3, 50: 1}.");
    }

    private static (AgeLabel Age, YamlValue Weight) ReadAge(KeyValuePair<string, YamlValue> entry) =>
        AgeLabel.Parse(entry.Key, entry.Value.Place) is { HasBand: true } age
            ? (age, entry.Value)
            : throw entry.Value.Fault("is no age. Give weights for ages or bands only.");
}
