using System.Collections.Concurrent;
using EpiReports.Surveillance;

namespace EpiReports.Service.Definitions;

/// <summary>
/// The folder of definitions as it is now. A file that has not changed is not parsed again, and is the same object.
/// </summary>
public sealed class Catalogue(string folder)
{
    private readonly ConcurrentDictionary<string, DefinitionFile> known = new();

    public string Folder { get; } = Path.GetFullPath(folder);

    public bool Exists => Directory.Exists(Folder);

    /// <summary>Every definition by name, broken ones too.</summary>
    public IReadOnlyList<DefinitionFile> Read() => [.. Paths().Select(Load)];

    public DefinitionFile? Find(string name) => PathOf(name) is { } path ? Load(path) : null;

    /// <summary>The definition that a command's argument means: a name in the folder, or a file's path.</summary>
    public DefinitionFile Resolve(string report)
    {
        if (Find(report) is { } named)
        {
            return named;
        }

        if (File.Exists(report))
        {
            return DefinitionFile.Read(report, shownAs: report);
        }

        string[] names = [.. Paths().Select(path => Path.GetFileNameWithoutExtension(path))];
        string choice = names.Length > 0
            ? $"Its reports are: {string.Join(", ", names)}."
            : "Name another with --templates, or make one with 'epireports init'.";
        throw new BadInputException(report, $"There is no such file, and no such report in {Folder}. {choice}");
    }

    /// <summary>The folder's definition of the same name, if it differs.</summary>
    public DefinitionFile? NamesakeOf(DefinitionFile file) => Find(file.Name) is { } ours && ours.Text != file.Text ? ours : null;

    /// <summary>Editors leave hidden files and backups beside the one that they edit.</summary>
    internal static bool IsDefinition(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml" && Path.GetFileName(path) is not ['.' or '~' or '#', ..];

    private string? PathOf(string name) => Paths().FirstOrDefault(path => Path.GetFileNameWithoutExtension(path) == name);

    private IEnumerable<string> Paths() => Exists
        ? Directory.GetFiles(Folder)
            .Where(IsDefinition)
            .Order(StringComparer.Ordinal)
            .DistinctBy(Path.GetFileNameWithoutExtension)
        : [];

    // The text is compared, not the time of change, which a copy or a swapped link can leave as it was.
    private DefinitionFile Load(string path) =>
        known[path] = DefinitionFile.Read(path, Path.GetFileName(path), known.GetValueOrDefault(path));
}
