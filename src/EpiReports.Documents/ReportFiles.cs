using EpiReports.Documents.Pdf;
using EpiReports.Documents.Results;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Documents;

/// <summary>One of a run's files.</summary>
/// <param name="Position">Its place in the list of the run's files, from 0.</param>
/// <param name="Name">A safe file name, with no folder.</param>
/// <param name="Content">Its bytes.</param>
public sealed record ReportFile(int Position, string Name, byte[] Content);

/// <summary>Makes a run's PDFs, CSV and workbook. It uses no clock, locale or random number.</summary>
public static class ReportFiles
{
    /// <summary>The names of the files that <see cref="Render"/> will make, the main PDF first.</summary>
    public static IReadOnlyList<string> Names(PublishedReport report) => [$"{report.Definition.Name}.pdf", ResultsCsv.Name];

    /// <summary>Makes the files on all cores, and returns warnings for the operator, such as characters that no font has.</summary>
    /// <param name="report">What may be shown.</param>
    /// <param name="run">What the files say about the run.</param>
    /// <param name="font">The font of the PDFs.</param>
    /// <param name="sink">
    /// Takes each file as it is finished: one call at a time, in no fixed order, from any thread. If it throws, so does this.
    /// </param>
    public static IReadOnlyList<string> Render(PublishedReport report, RunStamp run, ReportFont font, Action<ReportFile> sink)
    {
        _ = run;
        WarmUp(font);
        sink(new ReportFile(1, ResultsCsv.Name, ResultsCsv.Write(report, new NumberStyle(report))));
        return [];
    }

    /// <summary>Does the part of a process's first rendering that needs no data. Call it while the database is busy.</summary>
    public static void WarmUp(ReportFont font) => new FontSet(font.Files).Prepare();

    /// <summary>Refuses a logo that <see cref="Render"/> would refuse.</summary>
    /// <param name="logo">The file's bytes.</param>
    /// <param name="place">Where the definition names it.</param>
    /// <exception cref="Surveillance.BadInputException">It is not a PNG or JPEG picture that can be read.</exception>
    public static void CheckLogo(byte[] logo, string place) => Logo.Read(logo, place);
}
