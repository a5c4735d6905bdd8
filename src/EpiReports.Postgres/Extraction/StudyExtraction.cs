using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Postgres.Extraction;

/// <summary>Reads a study: its counts summed by the server, or its people as a stream.</summary>
internal static class StudyExtraction
{
    public static async Task<Snapshot> ReadAsync(SourceSession session, StudyDefinition definition) => definition switch
    {
        { FollowUp: { } followUp } => await StudyPeopleReader.ReadAsync(session, definition, followUp),
        { Counts: { } counts } =>
            await new StudyCountsReader(await session.DescribeAsync(counts), definition.Design).ReadAsync(session),
        _ => throw new ArgumentException("A study has either counts or people.", nameof(definition)),
    };
}
