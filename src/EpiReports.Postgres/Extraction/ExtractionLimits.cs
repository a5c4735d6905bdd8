namespace EpiReports.Postgres.Extraction;

/// <summary>How much one of a definition's queries may cost.</summary>
public sealed record ExtractionLimits
{
    public TimeSpan QueryTime { get; init; } = TimeSpan.FromMinutes(15);

    /// <summary>The most rows that a query may send, after the server has summed them.</summary>
    public long Rows { get; init; } = 50_000_000;
}
