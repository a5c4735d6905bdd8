using System.Globalization;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Registry;
using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Testing;

/// <summary>A registry's snapshot, written row by row. An empty key is a column that the data lack; null is unknown.</summary>
public sealed class RegistryData
{
    private readonly Dictionary<Key, double> cases = [];
    private readonly Dictionary<Key, double> population = [];
    private readonly Dictionary<Key, double> rates = [];

    /// <summary>A definition with every default, but for showing all counts.</summary>
    public static RegistryDefinition Definition { get; } = new()
    {
        Name = "invented",
        Title = "An invented registry",
        HideBelow = 0,
        Cases = new SourceQuery("cases", "", "invented.yaml:4"),
        Population = new SourceQuery("population", "", "invented.yaml:5"),
    };

    public RegistryData Cases(
        double count, string? age, int? year = 2020, string? group = "", string? sex = "", string? outcome = "") =>
        Add(cases, new Key(outcome, group, sex, Label(year), age), count);

    public RegistryData PersonYears(double amount, string? age, int? year = 2020, string? group = "", string? sex = "") =>
        Add(population, new Key("", group, sex, Label(year), age), amount);

    public RegistryData Rate(double rate, string age, int? year = null, string sex = "", string outcome = "") =>
        Add(rates, new Key(outcome, "", sex, Label(year) ?? "", age), rate);

    /// <summary>Cases and their person-years at once.</summary>
    public RegistryData Stratum(
        double count, double personYears, string age, int year = 2020, string group = "", string sex = "") =>
        Cases(count, age, year, group, sex).PersonYears(personYears, age, year, group, sex);

    public RegistrySnapshot Snapshot() => new(
        population.Keys.Any(key => key.Group != "") ? "area" : null,
        Table(cases),
        Table(population),
        rates.Count > 0 ? Table(rates) : null);

    public PublishedRegistry Publish(RegistryDefinition? definition = null) =>
        (PublishedRegistry)Publication.Publish(definition ?? Definition, Snapshot());

    private static string? Label(int? year) => year?.ToString(CultureInfo.InvariantCulture);

    private static CodedTable Table(Dictionary<Key, double> rows)
    {
        var table = new CodedTableBuilder(RegistryKey.Count);
        foreach (var (key, value) in rows)
        {
            table.Add([key.Outcome, key.Group, key.Sex, key.Year, key.Age], value);
        }

        return table.Build();
    }

    private RegistryData Add(Dictionary<Key, double> rows, Key key, double value)
    {
        rows[key] = rows.GetValueOrDefault(key) + value;
        return this;
    }

    private readonly record struct Key(string? Outcome, string? Group, string? Sex, string? Year, string? Age);
}
