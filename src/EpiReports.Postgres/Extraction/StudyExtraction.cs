using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Postgres.Extraction;

internal static class StudyExtraction
{
    public static Task<Snapshot> ReadAsync(SourceSession session, StudyDefinition definition) =>
        throw new NotSupportedException("Study reports are not built yet.");
}
