using EpiReports.Documents.Studies;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Studies;

namespace EpiReports.Documents.Composing;

internal static class Composers
{
    /// <summary>The composer of a report's main PDF.</summary>
    public static Composer Of(PublishedReport report, NumberStyle numbers) => report switch
    {
        PublishedStudy study => new StudyComposer(study, numbers),
        _ => throw new ArgumentException($"No composer knows this kind of report, with rates in {numbers.Rate}.", nameof(report)),
    };
}
