namespace EpiReports.Surveillance.Importing;

/// <summary>
/// The type of an imported column. Its values are strings, ints, longs, doubles or <see cref="DateOnly"/>s, or null.
/// </summary>
public enum ColumnType
{
    Text,
    SmallWhole,
    Whole,
    Fraction,
    Date,
}

/// <summary>A column of the table that a file becomes.</summary>
public record TableColumn(string Name, ColumnType Type)
{
    /// <summary>The type as PostgreSQL spells it.</summary>
    public string SqlType => Type switch
    {
        ColumnType.SmallWhole => "integer",
        ColumnType.Whole => "bigint",
        ColumnType.Fraction => "double precision",
        ColumnType.Date => "date",
        _ => "text",
    };
}
