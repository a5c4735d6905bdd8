using EpiReports.Surveillance;

namespace EpiReports.Documents.Pdf;

/// <summary>The TrueType files of one family. A family without a bold file uses the regular one for both.</summary>
internal sealed record FontFiles(string Name, string Regular, string Bold)
{
    private const string Setting = "the font setting";

    private static readonly (string Name, string Regular, string Bold)[] TextFamilies =
    [
        ("Liberation Sans", "LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf"),
        ("Arial", "arial.ttf", "arialbd.ttf"),
        ("Arial", "Arial.ttf", "Arial Bold.ttf"),
        ("Noto Sans", "NotoSans-Regular.ttf", "NotoSans-Bold.ttf"),
        ("DejaVu Sans Condensed", "DejaVuSansCondensed.ttf", "DejaVuSansCondensed-Bold.ttf"),
        ("DejaVu Sans", "DejaVuSans.ttf", "DejaVuSans-Bold.ttf"),
    ];

    private static readonly string[] WideFallbacks =
    [
        "NotoSansSymbols2-Regular.ttf", "seguisym.ttf", "Arial Unicode.ttf", "arialuni.ttf",
        "DroidSansFallbackFull.ttf", "DroidSansFallback.ttf", "malgun.ttf", "FreeSans.ttf",
    ];

    private static readonly Lazy<Dictionary<string, string>> Installed = new(FindInstalled);

    /// <summary>The families to try, in order, for a character that the main one lacks.</summary>
    public static IEnumerable<FontFiles> Fallbacks =>
        InstalledOf(TextFamilies.Concat(WideFallbacks.Select(file => (file, file, file))));

    /// <param name="setting">As <see cref="ReportFont.Find"/> takes it.</param>
    public static FontFiles Find(string? setting)
    {
        FontFiles[] families = [.. InstalledOf(TextFamilies)];
        if (string.IsNullOrWhiteSpace(setting))
        {
            return families.FirstOrDefault() ?? throw new WorkFailedException(
                "No font for the reports is installed. Install Liberation Sans (the package fonts-liberation on Debian " +
                "and Ubuntu), or give the path of a TrueType file as the font setting.");
        }

        if (File.Exists(setting))
        {
            string path = Path.GetFullPath(setting);
            return new FontFiles(path, path, BoldBeside(path));
        }

        string names = string.Join(", ", families.Select(family => family.Name).Distinct().DefaultIfEmpty("none"));
        return families.FirstOrDefault(family => family.Name.Equals(setting, StringComparison.OrdinalIgnoreCase))
            ?? throw new BadInputException(
                Setting,
                $"'{setting}' is neither a file nor an installed family. Give the path of a .ttf file, or one of: {names}.");
    }

    private static IEnumerable<FontFiles> InstalledOf(IEnumerable<(string Name, string Regular, string Bold)> families)
    {
        foreach (var (name, regular, bold) in families)
        {
            if (Installed.Value.TryGetValue(regular, out string? path))
            {
                yield return new FontFiles(name, path, Installed.Value.GetValueOrDefault(bold, path));
            }
        }
    }

    private static string BoldBeside(string regular)
    {
        string stem = Path.ChangeExtension(regular, null);
        stem = stem.EndsWith("-Regular", StringComparison.OrdinalIgnoreCase) ? stem[..^"-Regular".Length] : stem;
        string[] endings = ["-Bold", " Bold", "Bold", "bd", "b"];
        return endings.Select(ending => stem + ending + Path.GetExtension(regular)).FirstOrDefault(File.Exists) ?? regular;
    }

    private static Dictionary<string, string> FindInstalled()
    {
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        string[] folders = OperatingSystem.IsWindows()
            ? [Environment.GetFolderPath(Environment.SpecialFolder.Fonts)]
            :
            [
                "/usr/share/fonts", "/usr/local/share/fonts", "/System/Library/Fonts", "/Library/Fonts",
                Path.Combine(home, ".local/share/fonts"), Path.Combine(home, ".fonts"), Path.Combine(home, "Library/Fonts"),
            ];
        var options = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 6 };
        var paths = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (string folder in folders.Where(Directory.Exists))
        {
            // Sorted, so that the choice between two copies of a font does not depend on the file system.
            foreach (string path in Directory.EnumerateFiles(folder, "*.ttf", options).Order(StringComparer.Ordinal))
            {
                paths.TryAdd(Path.GetFileName(path), path);
            }
        }

        return paths;
    }
}
