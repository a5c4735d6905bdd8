using EpiReports.Documents.Registry;
using EpiReports.Documents.Studies;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Changes;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Registry;
using EpiReports.Surveillance.Studies;

namespace EpiReports.Documents.Composing;

internal static class Composers
{
    /// <summary>The composer of a report's main PDF.</summary>
    public static Composer Of(PublishedReport report, ReportChanges? changes) => report switch
    {
        PublishedRegistry registry => new RegistryComposer(new RegistryShared(registry, new NumberStyle(report), changes)),
        PublishedStudy study => new StudyComposer(study, new NumberStyle(report)),
        _ => throw new ArgumentException("No composer knows this kind of report.", nameof(report)),
    };
}
