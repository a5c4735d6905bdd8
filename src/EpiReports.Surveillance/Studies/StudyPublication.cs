using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Surveillance.Studies;

internal static class StudyPublication
{
    public static PublishedReport Publish(StudyDefinition definition, StudySnapshot snapshot) =>
        throw new NotSupportedException("Study reports are not built yet.");
}
