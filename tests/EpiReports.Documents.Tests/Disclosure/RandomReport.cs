using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Snapshots;
using EpiReports.Surveillance.Studies;

namespace EpiReports.Documents.Tests.Disclosure;

/// <summary>An invented registry or study: sparse, full of ones, or with only a few small counts.</summary>
internal sealed record RandomReport(ReportDefinition Definition, Snapshot Snapshot)
{
    public static RandomReport Of(int seed)
    {
        var random = new Random(seed);
        return seed % 3 == 0 ? Study(random) : Registry(random, fullOfOnes: seed % 6 == 1);
    }

    public Dictionary<CountKey, long?> Counts(int hideBelow) =>
        CsvCounts.Read(Publication.Publish(Definition with { HideBelow = hideBelow }, Snapshot));

    public Intruder Intruder(Dictionary<CountKey, long?> published, Dictionary<CountKey, long?> truth)
    {
        var intruder = new Intruder(published, truth, Definition.HideBelow);
        if (Definition is RegistryDefinition registry)
        {
            KnownSums.OfRegistry(intruder, registry);
        }
        else
        {
            KnownSums.OfStudy(intruder);
        }

        return intruder;
    }

    private static T Pick<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];

    private static string[] Labels(string stem, int count) => count == 0 ? [""] : InventedRegistry.Names(stem, count);

    private static RandomReport Registry(Random random, bool fullOfOnes)
    {
        var registry = new InventedRegistry(random.Next())
        {
            Outcomes = Labels("Site", Pick(random, 0, 2, 3, 4)),
            Groups = Labels("Area", Pick(random, 0, 2, 3, 5, 7)),
            Sexes = Labels("Sex", Pick(random, 0, 2, 2)),
            Years = [.. Enumerable.Range(2018, Pick(random, 1, 2, 3))],
            Ages = [0, 45, 60, 75],
            TypicalCases = fullOfOnes ? 0 : Pick(random, 0.5, 2, 6, 15, 30),
            ShareOfUnknownAge = Pick(random, 0, 0, 0, 0.04),
        };
        RegistryData data = registry.Generate();
        var rows =
            from outcome in registry.Outcomes
            from area in registry.Groups
            from sex in registry.Sexes
            select (outcome, area, sex);
        foreach (var row in rows)
        {
            int cases = fullOfOnes ? Pick(random, 1, 1, 1, 1, 0, 30) : 0;
            data.Cases(cases, "60", registry.Years[^1], row.area, row.sex, row.outcome);
        }

        data.Cases(Pick(random, 0, 0, 1, 3, 8), "60", year: null, registry.Groups[0], registry.Sexes[0], registry.Outcomes[0]);
        var rules = new Dictionary<string, OutcomeRule>
        {
            ["Site 1"] = new(Sex: registry.Sexes.Count > 1 ? Pick(random, null, null, "Sex 1") : null),
            ["Site 2"] = new(InTotal: Pick(random, true, true, false)),
        };
        var window = new YearWindow(Pick(random, registry.Years[0], registry.Years[^1]), registry.Years[^1]);
        return new RandomReport(
            RegistryData.Definition with { HideBelow = Pick(random, 5, 5, 5, 3, 10), Outcomes = rules, Years = window },
            data.Snapshot());
    }

    private static RandomReport Study(Random random)
    {
        Design design = Pick(random, Design.PersonTime, Design.ClosedCohort, Design.CaseControl);
        double mean = Pick(random, 0, 1, 4, 10, 20);
        long Draw() =>
            mean == 0 ? Pick(random, 1, 1, 1, 0, 25) : InventedRegistry.Poisson(random, 2 * mean * random.NextDouble());

        string[] levels = Labels("Level", Pick(random, 2, 2, 3, 4));
        string[] strata = Labels("Stratum", Pick(random, 1, 2, 4, 8));
        var counts = new List<StudyCount>();
        var cells =
            from outcome in Labels("Cause", Pick(random, 0, 0, 2))
            from level in levels
            from stratum in strata
            select (outcome, level, stratum);
        foreach (var cell in cells)
        {
            long cases = Draw();
            long others = 1 + (Pick(random, 1, 5) * Draw());
            double denominator = design switch
            {
                Design.PersonTime => 1000 * others,
                Design.ClosedCohort => cases + others,
                _ => others,
            };
            counts.Add(new StudyCount(cell.outcome, cell.level, cell.stratum, cases, denominator));
        }

        var definition = new StudyDefinition
        {
            Name = "invented",
            Title = "An invented study",
            Design = design,
            Reference = levels[0],
            Counts = new SourceQuery("counts", "", "invented.yaml:5"),
        };
        return new RandomReport(definition, new StudySnapshot(counts));
    }
}
