namespace EpiReports.Postgres;

/// <summary>The SQL files of <c>db/</c>, which travel inside the program.</summary>
internal static class EmbeddedScripts
{
    /// <summary>The scripts of one folder, in the order of their names.</summary>
    public static List<string> In(string folder) =>
    [
        .. typeof(EmbeddedScripts).Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith($"{folder}/", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal),
    ];

    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(EmbeddedScripts).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
