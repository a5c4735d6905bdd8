using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Registry;
using EpiReports.Surveillance.Snapshots;
using EpiReports.Surveillance.Studies;

namespace EpiReports.Surveillance.Publishing;

/// <summary>Analyses a snapshot and protects the findings. It uses no clock, database or random number.</summary>
public static class Publication
{
    /// <exception cref="BadInputException">The data do not fit together, or do not fit the definition.</exception>
    public static PublishedReport Publish(ReportDefinition definition, Snapshot snapshot) => (definition, snapshot) switch
    {
        (RegistryDefinition registry, RegistrySnapshot counts) => RegistryPublication.Publish(registry, counts),
        (StudyDefinition study, StudySnapshot counts) => StudyPublication.Publish(study, counts),
        _ => throw new ArgumentException("The snapshot was taken for another design.", nameof(snapshot)),
    };
}
