using EpiReports.Surveillance;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Registry;
using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Postgres.Extraction;

/// <summary>Reads a registry's cases, population and outside rates, summed by the server.</summary>
internal static class RegistryExtraction
{
    public static async Task<Snapshot> ReadAsync(SourceSession session, RegistryDefinition definition)
    {
        QueryColumns cases = await session.DescribeAsync(definition.Cases);
        QueryColumns population = await session.DescribeAsync(definition.Population);
        string? groupColumn = definition.CompareBy ?? (cases.Find("area") is null ? null : "area");
        bool comparesSexes = "sex".Equals(groupColumn, StringComparison.OrdinalIgnoreCase);
        var caseKeys = new KeyColumns(
            cases.Find("outcome"),
            groupColumn is null ? null : cases.Require(groupColumn),
            comparesSexes ? null : cases.Find("sex"),
            cases.Require("year"),
            cases.Require("age"));
        var populationKeys = new KeyColumns(
            null,
            groupColumn is null ? population.Find("area") : population.Require(groupColumn),
            comparesSexes ? null : population.Find("sex"),
            population.Require("year"),
            population.Require("age"));
        QueryColumn personYears = population.Require("person_years");
        if (caseKeys.Sex is not null && populationKeys.Sex is null)
        {
            throw new BadInputException(
                definition.Population.Place,
                "It returns no column 'sex', but the cases have one. Return it from both queries or from neither.");
        }

        // The cases are sorted while the server sums the population.
        var caseRows = await RegistryTableReader.ReadCasesAsync(session, definition.Cases, caseKeys, cases.Find("cases"));
        Task<CodedTable> caseTable = Task.Run(caseRows.Build);
        var populationRows =
            await RegistryTableReader.ReadPopulationAsync(session, definition.Population, populationKeys, personYears);
        CodedTable? rateTable = definition.ReferenceRates is { } rates ? await ReadRatesAsync(session, rates) : null;
        return new RegistrySnapshot(groupColumn, await caseTable, populationRows.Build(), rateTable);
    }

    private static async Task<CodedTable> ReadRatesAsync(SourceSession session, SourceQuery query)
    {
        QueryColumns columns = await session.DescribeAsync(query);
        QueryColumn age = columns.Require("age");
        var keys = new KeyColumns(columns.Find("outcome"), null, columns.Find("sex"), columns.Find("year"), age);
        return (await RegistryTableReader.ReadRatesAsync(session, query, keys, columns.Require("rate"))).Build();
    }
}

/// <summary>The key columns that one of a registry's queries has.</summary>
internal sealed record KeyColumns(QueryColumn? Outcome, QueryColumn? Group, QueryColumn? Sex, QueryColumn? Year, QueryColumn Age)
{
    /// <summary>In the order of <see cref="RegistryKey"/>.</summary>
    public QueryColumn?[] InOrder => [Outcome, Group, Sex, Year, Age];
}
