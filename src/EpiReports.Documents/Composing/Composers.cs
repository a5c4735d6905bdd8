using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Documents.Composing;

internal static class Composers
{
    /// <summary>The composer of a report's main PDF.</summary>
    public static Composer Of(PublishedReport report, NumberStyle numbers) => report switch
    {
        _ => throw new ArgumentException($"No composer knows this kind of report, with rates in {numbers.Rate}.", nameof(report)),
    };
}
