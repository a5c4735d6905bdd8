namespace EpiReports.Surveillance.Catalogue;

/// <summary>Something that a table must have for a measure to be computed.</summary>
internal sealed record Need(string What, Func<CountTable, bool> IsMetBy)
{
    public static Need TwoLevels { get; } = new("two or more exposure levels", table => table.Levels.Count > 1);

    public static Need Weights { get; } = new("a weight column", table => table.Columns.Weights is not null);

    public static Need ReferenceRates { get; } =
        new("a reference_rate column", table => table.Columns.ReferenceRates is not null);

    public static Need Widths { get; } = new("a width column", table => table.Columns.Widths is not null);

    public static Need Source { get; } =
        new("the columns source_cases and source_person_years", table => table.Columns.SourceCases is not null);
}
