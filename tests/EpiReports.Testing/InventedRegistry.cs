using System.Globalization;

namespace EpiReports.Testing;

/// <summary>A seeded registry of invented Poisson counts, where every group has the same rates unless told otherwise.</summary>
public sealed record InventedRegistry(int Seed = 1)
{
    /// <summary>A list of one empty name is a column that the data lack. So too for groups and sexes.</summary>
    public IReadOnlyList<string> Outcomes { get; init; } = Names("Site", 4);

    public IReadOnlyList<string> Groups { get; init; } = Names("Area", 6);

    public IReadOnlyList<string> Sexes { get; init; } = ["F", "M"];

    public IReadOnlyList<int> Years { get; init; } = [2016, 2017, 2018, 2019, 2020];

    public IReadOnlyList<int> Ages { get; init; } = [.. Enumerable.Range(0, 18).Select(band => 5 * band)];

    /// <summary>About how many cases a typical outcome, group and sex has over all years.</summary>
    public double TypicalCases { get; init; } = 40;

    public double ShareOfUnknownAge { get; init; }

    /// <summary>The true rate ratio of an outcome, group and sex.</summary>
    public Func<string, string, string, double> Excess { get; init; } = (_, _, _) => 1;

    public static string[] Names(string stem, int count) => [.. Enumerable.Range(1, count).Select(number => $"{stem} {number}")];

    public static int Poisson(Random random, double mean)
    {
        int count = 0;
        for (double time = -Math.Log(1 - random.NextDouble()); time < mean; time -= Math.Log(1 - random.NextDouble()))
        {
            count++;
        }

        return count;
    }

    public RegistryData Generate()
    {
        var random = new Random(Seed);
        var data = new RegistryData();
        double[] frequencies = [.. Outcomes.Select(_ => Spread(random))];
        double agePattern = Ages.Sum(RiseWithAge);
        foreach (string area in Groups)
        {
            double size = Spread(random);
            foreach (var (sex, year, age) in from sex in Sexes from year in Years from age in Ages select (sex, year, age))
            {
                string label = age.ToString(CultureInfo.InvariantCulture);
                data.PersonYears(Math.Round(3000 * size), label, year, area, sex);
                foreach (var (outcome, frequency) in Outcomes.Zip(frequencies))
                {
                    double share = RiseWithAge(age) / agePattern / Years.Count;
                    double mean = TypicalCases * size * frequency * Excess(outcome, area, sex) * share;
                    data.Cases(Poisson(random, mean * (1 - ShareOfUnknownAge)), label, year, area, sex, outcome);
                    if (Poisson(random, mean * ShareOfUnknownAge) is > 0 and var ofUnknownAge)
                    {
                        data.Cases(ofUnknownAge, null, year, area, sex, outcome);
                    }
                }
            }
        }

        return data;
    }

    private static double Spread(Random random) => Math.Exp((2 * random.NextDouble()) - 1);

    private static double RiseWithAge(int age) => Math.Exp(0.05 * age);
}
