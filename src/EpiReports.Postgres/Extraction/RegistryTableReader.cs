using System.Text;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Registry;
using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Postgres.Extraction;

/// <summary>Has the server sum one of a registry's queries over its keys, and checks each sum's rows on the way.</summary>
internal sealed class RegistryTableReader
{
    private readonly SourceQuery query;
    private readonly QueryColumn?[] keys;
    private readonly CodedTableBuilder table = new(RegistryKey.Count);
    private readonly LabelCodes[] labels;

    private RegistryTableReader(SourceQuery query, KeyColumns keys)
    {
        this.query = query;
        this.keys = keys.InOrder;
        labels = [.. Enumerable.Range(0, RegistryKey.Count).Select(column => new LabelCodes(table, column))];
    }

    public static Task<CodedTableBuilder> ReadCasesAsync(
        SourceSession session, SourceQuery query, KeyColumns keys, QueryColumn? cases)
    {
        string count = cases?.DecimalSql ?? "1";
        string fraction = cases is { IsInteger: false } ? $"or {count} <> trunc({count}) or {count} > 1e15" : "";
        string?[] grouping = Grouping(keys);
        if (keys.Age is { IsNumber: true, IsInteger: false })
        {
            grouping[RegistryKey.Age] = $"floor({keys.Age.Sql})";
        }

        // Most cells of a large registry are empty. They tell only which outcomes, groups and age labels exist.
        int[] needless = keys.Age.IsNumber
            ? [RegistryKey.Sex, RegistryKey.Year, RegistryKey.Age]
            : [RegistryKey.Sex, RegistryKey.Year];
        foreach (int key in needless.Where(key => cases is not null && grouping[key] is not null))
        {
            grouping[key] = $"case when {count} = 0 then null else {grouping[key]} end";
        }

        return new RegistryTableReader(query, keys).ReadAsync(
            session,
            grouping,
            $"sum({count})",
            $"bool_or({count} is null or {count} < 0 {fraction})",
            "The cases are null, negative or not whole",
            "A withheld count cannot be analysed: fill it in, or leave the row out if it is zero.");
    }

    public static Task<CodedTableBuilder> ReadPopulationAsync(
        SourceSession session,
        SourceQuery query,
        KeyColumns keys,
        QueryColumn personYears) =>
        new RegistryTableReader(query, keys).ReadAsync(
            session,
            Grouping(keys),
            ExactSum(personYears),
            $"bool_or({IsNoAmount(personYears)})",
            "The person-years are null, negative or not a number",
            "Correct them in the source.");

    public static Task<CodedTableBuilder> ReadRatesAsync(
        SourceSession session, SourceQuery query, KeyColumns keys, QueryColumn rate) =>
        new RegistryTableReader(query, keys).ReadAsync(
            session,
            Grouping(keys),
            $"max({rate.DecimalSql})",
            $"bool_or({IsNoAmount(rate)}) or min({rate.DecimalSql}) <> max({rate.DecimalSql})",
            "The rate is null, negative or given twice",
            "Return one rate per person-year for each.");

    /// <summary>Whole floats add up exactly in any order, which spares most populations the slow way through decimals.</summary>
    private static string ExactSum(QueryColumn column) => column.Type == "double precision"
        ? $"coalesce(sum({column.Sql}) filter (where {column.Sql} = trunc({column.Sql})), 0) "
            + $"+ coalesce(sum({column.DecimalSql}) filter (where {column.Sql} <> trunc({column.Sql})), 0)"
        : $"sum({column.DecimalSql})";

    // PostgreSQL sorts NaN above infinity.
    private static string IsNoAmount(QueryColumn column) =>
        $"({column.Sql}::float8 >= 0 and {column.Sql}::float8 < 'Infinity') is not true";

    private static string?[] Grouping(KeyColumns keys) => [.. keys.InOrder.Select(column => column?.Sql)];

    private async Task<CodedTableBuilder> ReadAsync(
        SourceSession session,
        string?[] grouping,
        string sum,
        string isFaulty,
        string fault,
        string cure)
    {
        string[] groupedBy = [.. grouping.OfType<string>()];
        byte[] buffer = new byte[256];
        string checkedSum = $"case when {isFaulty} then null else ({sum})::float8 end";
        await session.ReadAsync(
            query,
            PackedRow.Select([.. groupedBy.Select(key => $"({key})::text"), checkedSum]),
            $"group by {string.Join(", ", groupedBy)}",
            reader =>
            {
                ReadOnlySpan<byte> record = PackedRow.Read(reader, ref buffer);
                if (!TryAdd(new PackedRow(record)))
                {
                    throw new BadInputException(query.Place, $"{fault} for {Describe(new PackedRow(record))}. {cure}");
                }
            });
        return table;
    }

    private bool TryAdd(PackedRow row)
    {
        Span<int> codes = stackalloc int[RegistryKey.Count];
        for (int key = 0; key < codes.Length; key++)
        {
            codes[key] = keys[key] is null ? labels[key].OfNoColumn : labels[key].Of(row.Next());
        }

        if (row.NextNumber() is not { } sum)
        {
            return false;
        }

        table.AddCoded(codes, sum);
        return true;
    }

    private string Describe(PackedRow row)
    {
        var described = new List<string>();
        foreach (QueryColumn column in keys.OfType<QueryColumn>())
        {
            ReadOnlySpan<byte> label = row.Next();
            described.Add($"{column.Name} {(label.IsEmpty ? "null" : Encoding.UTF8.GetString(label))}");
        }

        return string.Join(", ", described);
    }
}
