using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using EpiReports.Documents.Composing;
using EpiReports.Documents.Layout;
using EpiReports.Documents.Pdf;
using EpiReports.Documents.Registry;
using EpiReports.Documents.Results;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Registry;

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
    public static IReadOnlyList<string> Names(PublishedReport report)
    {
        string name = report.Definition.Name;
        return [$"{name}.pdf", .. GroupFileNames.Of(name, GroupsWithPdfs(report)), ResultsCsv.Name, ResultsWorkbook.Name];
    }

    /// <summary>
    /// Makes the files on all cores, and returns warnings for the operator, such as characters that no font has.
    /// </summary>
    /// <param name="report">What may be shown.</param>
    /// <param name="run">What the files say about the run.</param>
    /// <param name="font">The font of the PDFs.</param>
    /// <param name="sink">
    /// Takes each file as it is finished: one call at a time, in no fixed order, from any thread. If it throws, so does this.
    /// </param>
    public static IReadOnlyList<string> Render(PublishedReport report, RunStamp run, ReportFont font, Action<ReportFile> sink)
    {
        var fonts = new FontSet(font.Files);
        Logo? logo = run.Logo is null ? null : Logo.Read(run.Logo, report.Definition.PlaceOf("logo"));
        Composer main = Composers.Of(report, run.Changes);
        Func<byte[]>[] makers =
        [
            () => Pdf(main),
            .. GroupsWithPdfs(report).Select(group => (Func<byte[]>)(() => Pdf(((RegistryComposer)main).For(group)))),
            () => ResultsCsv.Write(report, main.Numbers),
            () => ResultsWorkbook.Write(main, run),
        ];
        MakeAll(Names(report), makers, sink);
        return [.. fonts.Warnings()];

        byte[] Pdf(Composer composer) => DocumentLayout.ToPdf(ReportOutline.Of(composer, run), fonts, logo);
    }

    /// <summary>Does the part of a process's first rendering that needs no data. Call it while the database is busy.</summary>
    public static void WarmUp(ReportFont font) => Rehearsal.Run(new FontSet(font.Files));

    /// <summary>Refuses a logo that <see cref="Render"/> would refuse.</summary>
    /// <param name="logo">The file's bytes.</param>
    /// <param name="place">Where the definition names it.</param>
    /// <exception cref="Surveillance.BadInputException">It is not a PNG or JPEG picture that can be read.</exception>
    public static void CheckLogo(byte[] logo, string place) => Logo.Read(logo, place);

    private static IReadOnlyList<string> GroupsWithPdfs(PublishedReport report) =>
        report is PublishedRegistry { Definition.Split: true } registry ? registry.Groups : [];

    /// <summary>Each core holds one file at a time. The workbook and the CSV take longest, so they are started first.</summary>
    private static void MakeAll(IReadOnlyList<string> names, Func<byte[]>[] makers, Action<ReportFile> sink)
    {
        int[] order = [makers.Length - 1, makers.Length - 2, .. Enumerable.Range(0, makers.Length - 2)];
        var handingOver = new Lock();
        try
        {
            Parallel.ForEach(
                Partitioner.Create(order, EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
                position =>
                {
                    var file = new ReportFile(position, names[position], makers[position]());
                    lock (handingOver)
                    {
                        sink(file);
                    }
                });
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }
    }
}
