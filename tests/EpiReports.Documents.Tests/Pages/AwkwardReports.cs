using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Registry;
using EpiReports.Surveillance.Studies;

namespace EpiReports.Documents.Tests.Pages;

/// <summary>Invented reports that strain the layout and the wording, by name.</summary>
internal static class AwkwardReports
{
    public const string LongName =
        "Malignant neoplasm of other and ill-defined sites in the respiratory system "
        + "and the intrathoracic organs (not elsewhere)";

    public static IReadOnlyDictionary<string, Func<PublishedReport>> All { get; } = new Dictionary<string, Func<PublishedReport>>
    {
        ["ordinary"] = () => Ordinary(Definition with { CompleteThrough = 2019, Split = true }),
        ["letter paper"] = () => Ordinary(Definition with { Paper = Paper.Letter, Event = EventKind.Mortality, HideBelow = 0 }),
        ["one group"] = () => Publish(new() { Groups = [""] }),
        ["one of everything"] = () => Publish(new() { Groups = [""], Outcomes = [""], Sexes = [""], Years = [2020], Ages = [0] }),
        ["one named group"] = () => Publish(new() { Groups = ["Eastfield"], Sexes = ["F"] }, Definition with { Split = true }),
        ["300 groups"] = () => Publish(new()
        {
            Groups = InventedRegistry.Names("Area", 300),
            Outcomes = ["Lung", "Skin"],
            Years = [2019, 2020],
            Ages = [0, 50, 75],
            Excess = (_, area, _) => area.EndsWith('7') ? 1.6 : 1,
        }),
        ["60 outcomes"] = () => Publish(
            new() { Outcomes = InventedRegistry.Names("Site", 60), Groups = ["North", "South"], Ages = [0, 50, 75] },
            Definition with { Split = true }),
        ["no cases"] = () => Publish(new() { TypicalCases = 0, Groups = ["North", "South"] }, Definition with { Split = true }),
        ["sparse"] = () => Publish(new() { TypicalCases = 0.6, ShareOfUnknownAge = 0.1 }, Definition with { Split = true }),
        ["sparse, all shown"] = () => Publish(new() { TypicalCases = 0.3 }, Definition with { Split = true, HideBelow = 0 }),
        ["long names"] = LongNames,
        ["other scripts"] = () => Publish(
            new()
            {
                Groups = ["Łódź", "Θεσσαλονίκη", "Новгород", "Hà Nội", "თბილისი"],
                Outcomes = ["Żołądek", "Πνεύμονας", "Щитовидная железа"],
                Excess = (outcome, area, _) => outcome == "Żołądek" && area == "Θεσσαλονίκη" ? 2.5 : 1,
            },
            Definition with { Title = "Zachorowalność, επίπτωση, заболеваемость" }),
        ["outside rates"] = OutsideRates,
        ["a nation"] = Nation,
        ["63 matched sets"] = MatchedSets,
    };

    public static RegistryDefinition Definition =>
        RegistryData.Definition with { HideBelow = 5, Organisation = "An invented office" };

    /// <summary>Six areas and four sites, with twice the expected cases of Site 2 in Area 3.</summary>
    public static PublishedRegistry Ordinary(RegistryDefinition definition) =>
        Publish(new() { Excess = (outcome, area, _) => (outcome, area) is ("Site 2", "Area 3") ? 2 : 1 }, definition);

    private static PublishedRegistry Publish(InventedRegistry registry, RegistryDefinition? definition = null) =>
        registry.Generate().Publish(definition ?? Definition);

    private static PublishedRegistry LongNames()
    {
        string unbroken = string.Concat(Enumerable.Repeat("Llanfairpwll", 10));
        var registry = new InventedRegistry
        {
            Outcomes = [LongName, "Skin"],
            Groups = [unbroken, LongName, "Ely"],
            Excess = (outcome, area, _) => outcome == LongName && area != "Ely" ? 4 : 1,
        };
        RegistryDefinition named = Definition with { Title = LongName, Organisation = LongName, Reference = LongName };
        return Publish(registry, named with { Split = true });
    }

    private static PublishedRegistry OutsideRates()
    {
        var registry = new InventedRegistry { Groups = [""], Ages = [0, 30, 65], Sexes = ["1", "2", "9"] };
        RegistryData data = (registry with { ShareOfUnknownAge = 0.2, TypicalCases = 200 }).Generate();
        foreach (string site in registry.Outcomes)
        {
            data.Rate(0.0004, "0", outcome: site).Rate(0.002, "30", outcome: site).Rate(0.01, "65", outcome: site);
        }

        return data.Publish(Definition with
        {
            ReferenceRates = new SourceQuery("reference_rates", "", "invented.yaml:6"),
            Ages = new AgeBand(0, 65),
            UnknownAge = UnknownAgePolicy.Scale,
            Per = 1000,
        });
    }

    /// <summary>Counts in the millions over sixty years, with two groups far apart.</summary>
    private static PublishedRegistry Nation()
    {
        var data = new RegistryData();
        foreach (var (year, sex) in Enumerable.Range(1961, 60).SelectMany(year => new[] { (year, "male"), (year, "female") }))
        {
            data.Stratum(90_000 + (500 * (year - 1961)), 3e8, "0", year, "Mainland", sex)
                .Stratum(4_000_000, 6e7, "60", year, "Mainland", sex)
                .Stratum(0, 900, "0", year, "Islet", sex)
                .Stratum(year % 2, 300, "60", year, "Islet", sex)
                .Stratum(9_000, 2e6, "0", year, "Island", sex)
                .Stratum(90_000, 5e5, "60", year, "Island", sex);
        }

        return data.Publish(Definition with { Reference = "Islet", Per = 1_000_000 });
    }

    /// <summary>One case and four controls in each set, so that nearly every set's interval is unbounded.</summary>
    private static PublishedReport MatchedSets()
    {
        var counts = new List<StudyCount>();
        foreach (int set in Enumerable.Range(1, 63))
        {
            var (exposedCases, exposedControls) = (set % 7 == 0 ? 0 : 1, set % 4);
            counts.Add(new StudyCount("", "exposed", $"Set {set}", exposedCases, exposedControls));
            counts.Add(new StudyCount("", "unexposed", $"Set {set}", 1 - exposedCases, 4 - exposedControls));
        }

        var definition = new StudyDefinition
        {
            Name = "invented",
            Title = "An invented matched study",
            Design = Design.CaseControl,
            Reference = "unexposed",
            HideBelow = 0,
            Counts = new SourceQuery("counts", "", "invented.yaml:5"),
        };
        return Publication.Publish(definition, new StudySnapshot(counts));
    }
}
