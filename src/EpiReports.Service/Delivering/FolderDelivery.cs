using EpiReports.Postgres.Store;

namespace EpiReports.Service.Delivering;

/// <summary>
/// Puts a run's files in <c>FOLDER/REPORT/DATE-run-ID</c> and points <c>FOLDER/REPORT/latest</c> at them, each by one rename.
/// The outbox lets one worker at a time write to a folder, and a second try clears away what a killed one left.
/// </summary>
internal sealed class FolderDelivery(RunStore runs)
{
    private const string Latest = "latest";
    private const string Incoming = ".incoming";
    private const string Outgoing = ".outgoing";

    public async Task DeliverAsync(Run run, string folder, CancellationToken cancellation)
    {
        string reportFolder = Directory.CreateDirectory(Path.Combine(folder, run.Report)).FullName;
        string runFolder = $"{run.AsOf:yyyy-MM-dd}-run-{run.Id}";
        await WriteAsync(run, reportFolder, runFolder, cancellation);

        // A delivery that is late must not turn the clock back.
        if ((await runs.LatestAsync(run.Report, before: null, cancellation))?.Id == run.Id && !TryLink(reportFolder, runFolder))
        {
            await WriteAsync(run, reportFolder, Latest, cancellation);
        }
    }

    private async Task WriteAsync(Run run, string reportFolder, string name, CancellationToken cancellation)
    {
        string incoming = Cleared(Path.Combine(reportFolder, Incoming));
        Directory.CreateDirectory(incoming);
        await foreach (StoredFile file in runs.ReadFilesAsync(run.Id, cancellation))
        {
            await using FileStream stream = File.Create(Path.Combine(incoming, Path.GetFileName(file.Name)));
            await stream.WriteAsync(file.Content, cancellation);
            stream.Flush(flushToDisk: true);
        }

        string target = Path.Combine(reportFolder, name);
        string outgoing = Cleared(Path.Combine(reportFolder, Outgoing));
        if (Directory.Exists(target))
        {
            Directory.Move(target, outgoing);
        }

        Directory.Move(incoming, target);
        Cleared(outgoing);
    }

    /// <summary>
    /// False where links cannot be made or replaced, as on Windows and most network shares: a copy serves there.
    /// </summary>
    private static bool TryLink(string reportFolder, string runFolder)
    {
        try
        {
            string link = Cleared(Path.Combine(reportFolder, Incoming));
            Directory.CreateSymbolicLink(link, runFolder);
            File.Move(link, Path.Combine(reportFolder, Latest), overwrite: true);
            return true;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>Removes a folder, or a link without what it points to.</summary>
    private static string Cleared(string path)
    {
        if (Directory.Exists(path))
        {
            Directory.Delete(path, recursive: true);
        }

        File.Delete(path);
        return path;
    }
}
