using System.Text;
using EpiReports.Surveillance;

namespace EpiReports.Postgres.Import;

/// <summary>The name of a table in the schema that imports go to.</summary>
public sealed record DataTableName
{
    internal const string Schema = "data";

    /// <summary>PostgreSQL would silently cut a longer name.</summary>
    private const int MostBytes = 63;

    private DataTableName(string name) => Name = name;

    public string Name { get; }

    internal string Sql => $"{Schema}.{Quote(Name)}";

    /// <summary>The name is kept as it is written, with or without "data." before it.</summary>
    public static DataTableName Parse(string option, string text)
    {
        string name = text.StartsWith($"{Schema}.", StringComparison.Ordinal) ? text[(Schema.Length + 1)..] : text;
        return string.IsNullOrWhiteSpace(name) || name.Any(char.IsControl) || Encoding.UTF8.GetByteCount(name) > MostBytes
            ? throw new BadInputException(option, $"A table's name has 1 to {MostBytes} bytes and no control characters.")
            : new DataTableName(name);
    }

    /// <summary>The table as a query would name it.</summary>
    public override string ToString() =>
        !char.IsAsciiDigit(Name[0]) && Name.All(symbol => char.IsAsciiLetterLower(symbol) || symbol is '_' or (>= '0' and <= '9'))
            ? $"{Schema}.{Name}"
            : Sql;

    internal static string Quote(string name) => $"\"{name.Replace("\"", "\"\"")}\"";
}
