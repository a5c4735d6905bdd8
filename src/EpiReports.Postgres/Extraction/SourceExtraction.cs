using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Snapshots;
using Npgsql;

namespace EpiReports.Postgres.Extraction;

/// <summary>Runs a definition's queries on the source.</summary>
public static class SourceExtraction
{
    /// <exception cref="Surveillance.BadInputException">A query or its data is at fault, and a retry cannot help.</exception>
    /// <exception cref="Surveillance.WorkFailedException">The database is at fault.</exception>
    public static async Task<Snapshot> ReadAsync(
        NpgsqlDataSource source,
        ReportDefinition definition,
        DateOnly asOf,
        ExtractionLimits limits,
        CancellationToken cancellation)
    {
        await using SourceSession session = await SourceSession.OpenAsync(source, asOf, limits, cancellation);
        return definition switch
        {
            RegistryDefinition registry => await RegistryExtraction.ReadAsync(session, registry),
            StudyDefinition study => await StudyExtraction.ReadAsync(session, study),
            _ => throw new ArgumentException("The design is unknown.", nameof(definition)),
        };
    }
}
