using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Surveillance.Registry;

/// <summary>A registry's three tables, with their labels as the source spells them.</summary>
/// <remarks>
/// Each table has the keys of <see cref="RegistryKey"/>. A key is empty in every row if its query lacks the column, and null
/// where the value is unknown. Rows without cases need only carry the labels that would otherwise be lost.
/// </remarks>
public sealed class RegistrySnapshot(string? groupColumn, CodedTable cases, CodedTable population, CodedTable? referenceRates)
    : Snapshot
{
    /// <summary>The column whose values are the groups; null for a single group.</summary>
    public string? GroupColumn { get; } = groupColumn;

    public CodedTable Cases { get; } = cases;

    /// <summary>Person-years.</summary>
    public CodedTable Population { get; } = population;

    /// <summary>Outside rates per person-year, if the definition has them.</summary>
    public CodedTable? ReferenceRates { get; } = referenceRates;

    public override long TotalCases { get; } = Enumerable.Range(0, cases.RowCount).Sum(row => (long)cases.Value(row));

    internal static RegistrySnapshot Read(BinaryReader reader)
    {
        string column = reader.ReadString();
        CodedTable cases = CodedTable.Read(reader);
        CodedTable population = CodedTable.Read(reader);
        CodedTable? rates = reader.ReadBoolean() ? CodedTable.Read(reader) : null;
        return new RegistrySnapshot(column.Length > 0 ? column : null, cases, population, rates);
    }

    internal override void Write(BinaryWriter writer)
    {
        writer.Write(GroupColumn ?? "");
        Cases.Write(writer);
        Population.Write(writer);
        writer.Write(ReferenceRates is not null);
        ReferenceRates?.Write(writer);
    }

    internal override IEnumerable<CaseCell> CaseCells()
    {
        IReadOnlyList<string?> sexes = Cases.Labels(RegistryKey.Sex);
        IReadOnlyList<string?> years = Cases.Labels(RegistryKey.Year);
        IReadOnlyList<string?> ages = Cases.Labels(RegistryKey.Age);
        int?[] yearNumbers = RegistryYears.Read(years, "snapshot");
        var strata = new string?[sexes.Count, years.Count, ages.Count];
        for (int row = 0; row < Cases.RowCount; row++)
        {
            ReadOnlySpan<int> codes = Cases.Codes(row);
            var (sex, year, age) = (codes[RegistryKey.Sex], codes[RegistryKey.Year], codes[RegistryKey.Age]);
            yield return new CaseCell(
                Cases.Label(row, RegistryKey.Outcome),
                Cases.Label(row, RegistryKey.Group),
                yearNumbers[year],
                strata[sex, year, age] ??= $"{sexes[sex]}\n{years[year]}\n{ages[age]}",
                (long)Cases.Value(row));
        }
    }

    internal override bool HasSamePopulation(Snapshot other) =>
        other is RegistrySnapshot registry && Population.HasSameRows(registry.Population);

    internal override bool HasSameReferenceRates(Snapshot other) => (other as RegistrySnapshot)?.ReferenceRates is { } rates
        ? ReferenceRates?.HasSameRows(rates) == true
        : ReferenceRates is null;
}

/// <summary>The positions of the keys in a registry's tables.</summary>
public static class RegistryKey
{
    public const int Outcome = 0;
    public const int Group = 1;
    public const int Sex = 2;
    public const int Year = 3;
    public const int Age = 4;
    public const int Count = 5;
}
