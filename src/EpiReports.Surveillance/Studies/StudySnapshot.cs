using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Surveillance.Studies;

public abstract class StudySnapshot : Snapshot
{
    internal static StudySnapshot Read(BinaryReader reader) => throw new NotSupportedException("Study reports are not built yet.");
}
