using EpiReports.Surveillance;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Postgres.Extraction;

/// <summary>A column of a user's query, with the SQL that reads it.</summary>
/// <param name="Name">As the query spells it.</param>
/// <param name="Type">PostgreSQL's name for its type.</param>
internal sealed record QueryColumn(string Name, string Type)
{
    public string Sql => $"q.\"{Name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    public bool IsInteger => Type is "smallint" or "integer" or "bigint";

    public bool IsNumber =>
        IsInteger || Type is "real" or "double precision" || Type.StartsWith("numeric", StringComparison.Ordinal);

    /// <summary>The value as a label: trimmed text, and null if blank.</summary>
    public string LabelSql => $"nullif(btrim({Sql}::text), '')";

    /// <summary>
    /// The value as a decimal, whose sum does not depend on the order of the rows.
    /// The way through text keeps every digit of a float.
    /// </summary>
    public string DecimalSql => IsInteger ? Sql : $"{Sql}::text::numeric";
}

/// <summary>The columns of a user's query, found by name in any letter case.</summary>
internal sealed class QueryColumns(SourceQuery query, IReadOnlyList<QueryColumn> columns)
{
    public SourceQuery Query { get; } = query;

    public IReadOnlyList<QueryColumn> All { get; } = columns;

    public QueryColumn? Find(string name)
    {
        QueryColumn[] found = [.. All.Where(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase))];
        return found.Length <= 1
            ? found.FirstOrDefault()
            : throw new BadInputException(Query.Place, $"It returns the column '{name}' twice. Select it once.");
    }

    public QueryColumn Require(string name) => Find(name) ?? throw new BadInputException(
        Query.Place,
        $"It returns no column '{name}', only {string.Join(", ", All.Select(column => column.Name))}. "
            + $"Select one under that name, with 'as {name}'.");
}
