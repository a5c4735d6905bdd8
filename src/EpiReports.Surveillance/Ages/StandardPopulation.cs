namespace EpiReports.Surveillance.Ages;

/// <summary>The weights of direct age standardisation, in the finest bands that their source gives.</summary>
public sealed class StandardPopulation
{
    private StandardPopulation(string id, string name, string source, IReadOnlyDictionary<int, double> weights)
    {
        Id = id;
        Name = name;
        Source = source;
        Bands = AgeBand.StartingAt(weights.Keys);
        Weights = [.. Bands.Select(band => weights[band.From])];
    }

    public static StandardPopulation World1960 { get; } = new(
        "world-1960",
        "world standard",
        "Segi 1960, as modified by Doll 1966",
        FiveYearBands(
            12000, 10000, 9000, 9000, 8000, 8000, 6000, 6000, 6000, 6000, 5000, 4000, 4000, 3000, 2000, 1000, 500, 500));

    public static IReadOnlyList<StandardPopulation> BuiltIn { get; } =
    [
        World1960,
        new(
            "who-2000",
            "WHO standard",
            "Ahmad et al. 2001, as IARC tabulates it",
            FiveYearBands(
                8860, 8690, 8600, 8470, 8220, 7930, 7610, 7150, 6590, 6040, 5370, 4550, 3720, 2960, 2210, 1520, 910, 630)),
        new(
            "europe-1976",
            "1976 European standard",
            "Waterhouse et al. 1976",
            FiveYearBands(
                8000, 7000, 7000, 7000, 7000, 7000, 7000, 7000, 7000, 7000, 7000, 6000, 5000, 4000, 3000, 2000, 1000, 1000)),
        new(
            "europe-2013",
            "2013 European standard",
            "Eurostat 2013",
            FiveYearBands(
                5000, 5500, 5500, 5500, 6000, 6000, 6500, 7000, 7000, 7000, 7000, 6500, 6000, 5500, 5000, 4000,
                2500, 1500, 1000)),
        new("us-2000", "2000 US standard", "US Census P25-1130, as SEER uses it", UnitedStates2000()),
    ];

    /// <summary>The name in a definition, or "custom".</summary>
    public string Id { get; }

    /// <summary>The name in a sentence, such as "world standard".</summary>
    public string Name { get; }

    public string Source { get; }

    public IReadOnlyList<AgeBand> Bands { get; }

    /// <summary>One weight for each of <see cref="Bands"/>, unscaled.</summary>
    public IReadOnlyList<double> Weights { get; }

    public static StandardPopulation? Find(string id) => BuiltIn.FirstOrDefault(standard => standard.Id == id);

    /// <summary>A definition's own standard. Each age starts a band that ends at the next.</summary>
    public static StandardPopulation Custom(IReadOnlyDictionary<int, double> weightsByFirstAge) =>
        new("custom", "report’s own standard", "the report’s definition", weightsByFirstAge);

    /// <summary>The sum of the weights of the bands that lie within a wider one.</summary>
    public double WeightOf(AgeBand band) => Bands.Select((own, i) => band.Contains(own) ? Weights[i] : 0).Sum();

    private static Dictionary<int, double> FiveYearBands(params double[] weights) =>
        weights.Index().ToDictionary(band => 5 * band.Index, band => band.Item);

    private static Dictionary<int, double> UnitedStates2000()
    {
        var weights = FiveYearBands(
            3_794_901, 19_919_840, 20_056_779, 19_819_518, 18_257_225, 17_722_067, 19_511_370, 22_179_956, 22_479_229,
            19_805_793, 17_224_359, 13_307_234, 10_654_272, 9_409_940, 8_725_574, 7_414_559, 4_900_234, 2_678_567, 1_580_606);

        // This standard counts infants apart: the first weight above is age 0 alone.
        weights[1] = 15_191_619;
        return weights;
    }
}
