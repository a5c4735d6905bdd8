using EpiReports.Postgres.Store;
using EpiReports.Service.Delivering;
using EpiReports.Surveillance;

namespace EpiReports.Service.Definitions;

/// <summary>The definitions of <c>templates/</c>, which travel inside the program.</summary>
public static class BundledDefinitions
{
    /// <summary>Writes the commented starters and their JSON Schema, and returns their paths. It overwrites nothing.</summary>
    public static IReadOnlyList<string> WriteStarters(string folder)
    {
        if (Embedded("starters/").Select(file => Path.Combine(folder, file.Name)).FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new BadInputException(taken, "It is already there, and nothing was written. Choose an empty folder.");
        }

        return Write("starters/", folder);
    }

    /// <summary>Writes the demonstration's definitions, replacing earlier copies.</summary>
    internal static IReadOnlyList<string> WriteDemonstration(string folder) => Write("templates/", folder);

    private static List<string> Write(string prefix, string folder)
    {
        using var staged = new StagedFiles(folder);
        List<StoredFile> files = Embedded(prefix);
        files.ForEach(staged.Add);
        staged.Commit();
        return [.. files.Select(file => staged.PathOf(file.Name))];
    }

    private static List<StoredFile> Embedded(string prefix) =>
    [
        .. typeof(BundledDefinitions).Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(name => new StoredFile(name[prefix.Length..], Bytes(name))),
    ];

    private static byte[] Bytes(string resource)
    {
        using Stream stream = typeof(BundledDefinitions).Assembly.GetManifestResourceStream(resource)!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
