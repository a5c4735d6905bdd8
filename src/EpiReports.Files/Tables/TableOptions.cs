namespace EpiReports.Files.Tables;

/// <summary>Overrides for what the reader would work out from the file. Null leaves a thing to the reader.</summary>
public sealed record TableOptions
{
    /// <summary>An encoding's name, such as <c>windows-1250</c>.</summary>
    public string? Encoding { get; init; }

    public Separator? Separator { get; init; }

    public DecimalMark? DecimalMark { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>A workbook's sheet, by its name or its number from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>The line that names the columns; the last such line, if there are several.</summary>
    public int? HeaderLine { get; init; }

    /// <summary>The last line of data.</summary>
    public int? LastLine { get; init; }
}

/// <summary>What stands between cells.</summary>
public enum Separator
{
    Tab,
    Semicolon,
    Pipe,
    Comma,

    /// <summary>Two spaces or more, so that a label may hold single ones.</summary>
    Aligned,

    /// <summary>Any run of spaces.</summary>
    Space,
}

/// <summary>What stands before the decimals. The other mark may group thousands.</summary>
public enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>Whether 01/02/2024 is in February or in January.</summary>
public enum DateOrder
{
    DayFirst,
    MonthFirst,
}
