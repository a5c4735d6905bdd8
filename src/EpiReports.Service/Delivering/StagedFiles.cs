using EpiReports.Postgres.Store;
using EpiReports.Surveillance;

namespace EpiReports.Service.Delivering;

/// <summary>
/// Files on their way into a folder. They are written to a hidden folder inside it and renamed when all are whole,
/// so that a failure leaves nothing half written.
/// </summary>
public sealed class StagedFiles : IDisposable
{
    private readonly string folder;
    private readonly string stage;
    private readonly bool madeFolder;

    /// <summary>Creates the folder now, so that one that cannot be written is found out before the work.</summary>
    public StagedFiles(string folder)
    {
        this.folder = string.IsNullOrWhiteSpace(folder)
            ? throw new BadInputException("--out", "The folder's name is empty. Name a folder.")
            : Path.GetFullPath(folder);
        stage = Path.Combine(this.folder, $".epireports-{Guid.NewGuid():N}");
        madeFolder = !Directory.Exists(this.folder);
        Writing(() => Directory.CreateDirectory(stage));
    }

    public string PathOf(string name) => Path.Combine(folder, name);

    public void Add(StoredFile file) =>
        Writing(() => File.WriteAllBytes(Path.Combine(stage, Path.GetFileName(file.Name)), file.Content));

    /// <summary>Moves the files into the folder, replacing any of the same name.</summary>
    public void Commit() => Writing(() =>
    {
        foreach (string staged in Directory.GetFiles(stage))
        {
            File.Move(staged, PathOf(Path.GetFileName(staged)), overwrite: true);
        }
    });

    public void Dispose()
    {
        Directory.Delete(stage, recursive: true);
        if (madeFolder && !Directory.EnumerateFileSystemEntries(folder).Any())
        {
            Directory.Delete(folder);
        }
    }

    private void Writing(Action write)
    {
        try
        {
            write();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new WorkFailedException($"Cannot write to {folder}: {fault.Message} Free it, or choose another folder.", fault);
        }
    }
}
