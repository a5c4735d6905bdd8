namespace EpiReports.Files.Import.Layout;

/// <summary>Where in the file a column of the table gets its values.</summary>
internal enum FieldSource
{
    /// <summary>A column of the file.</summary>
    Column,

    /// <summary>A column whose label stands only on the first row of a block.</summary>
    FilledDown,

    /// <summary>One of the codes that Eurostat joins with commas in the first column.</summary>
    Part,

    /// <summary>A row of its own above a block of rows.</summary>
    Heading,

    /// <summary>The sheet's name, or a line above its table.</summary>
    Sheet,

    /// <summary>A row of the header.</summary>
    Across,

    /// <summary>The cell under such a header.</summary>
    Cell,
}

/// <summary>A column of the table that a file becomes, before its type is known.</summary>
/// <param name="Name">Empty until one is made up, if the file gives none.</param>
/// <param name="Source">Where its values come from.</param>
/// <param name="Index">Which column, part, level or measure of that source.</param>
/// <param name="Sample">The distinct texts among its first values.</param>
internal sealed record Field(string Name, FieldSource Source, int Index, IReadOnlyCollection<string> Sample)
{
    /// <summary>Whether it holds amounts, rather than labels that tell rows apart.</summary>
    public bool IsMeasure { get; init; }

    /// <summary>Whether it is known to hold numbers, so that any other text is a fault.</summary>
    public bool MustBeNumber => IsMeasure && (Source == FieldSource.Cell || Words.NamesCount(Name));

    public static IReadOnlyCollection<string> SampleOf(IEnumerable<string> cells) =>
        [.. cells.Where(cell => cell != "").Distinct()];
}
