using CsCheck;
using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Surveillance.Tests.Registry;

public sealed class AccountingTests
{
    private static readonly string?[] Ages = ["0-49", "50+", null];
    private static readonly int?[] Years = [2018, 2019, 2020, null];
    private static readonly string?[] Groups = ["A", "B", null];
    private static readonly string?[] Sexes = ["F", "M", null];

    private static readonly Gen<CaseRow> AnyCases = Gen.Select(
        Gen.Int[0, 9],
        AnyOf(Ages),
        AnyOf([.. Years, 2017]),
        AnyOf(Groups),
        AnyOf(Sexes),
        AnyOf("Lung", "Prostate", "Skin", null),
        (count, age, year, group, sex, outcome) => new CaseRow(count, age, year, group, sex, outcome));

    private static readonly Gen<RegistryDefinition> AnyDefinition = Gen.Select(
        Gen.Int[2018, 2020],
        AnyOf<AgeBand?>(null, new AgeBand(0, 50), new AgeBand(50, null)),
        (from, ages) => TwoBands.Definition with
        {
            Years = new YearWindow(from, 2020),
            Ages = ages,
            Outcomes = new Dictionary<string, OutcomeRule> { ["Prostate"] = new(Sex: "M"), ["Skin"] = new(InTotal: false) },
        });

    [Fact]
    public void The_lines_add_up_to_what_the_queries_returned()
    {
        AnyCases.Array[0, 60].Select(AnyDefinition).ForAll(200, example =>
        {
            var (rows, definition) = example;
            RegistryData data = Everyone(out double personYears);
            Array.ForEach(rows, row => data.Cases(row.Count, row.Age, row.Year, row.Group, row.Sex, row.Outcome));

            Accounting accounting = data.Publish(definition).Accounting;

            Assert.Equal(rows.Sum(row => row.Count), accounting.Returned.Cases.Value);
            Assert.Equal(rows.Sum(row => row.Count), accounting.Lines.Sum(line => line.Cases.Value));
            Assert.Equal(personYears, accounting.Returned.PersonYears?.Value);
            Assert.Equal(personYears, accounting.Lines.Sum(line => line.PersonYears?.Value));
        });
    }

    private static Gen<T> AnyOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    private static RegistryData Everyone(out double personYears)
    {
        var data = new RegistryData();
        personYears = 0;
        var cells =
            from age in Ages
            from year in Years
            from area in Groups
            from sex in Sexes
            select (age, year, area, sex);
        foreach (var cell in cells)
        {
            data.PersonYears(1000, cell.age, cell.year, cell.area, cell.sex);
            personYears += 1000;
        }

        return data;
    }

    private sealed record CaseRow(int Count, string? Age, int? Year, string? Group, string? Sex, string? Outcome);
}
