using System.Globalization;
using EpiReports.Surveillance;

namespace EpiReports.Postgres.PrivateServer;

/// <summary>Finds the folder of the installed server's programs, which most systems keep off the path.</summary>
internal static class PostgresInstallation
{
    private const string Variable = "EPIREPORTS_POSTGRES_BIN";

    /// <summary>Where installers put each major version: the parent folder, and what precedes the version's number.</summary>
    private static readonly (string Parent, string Prefix)[] VersionedFolders =
    [
        ("/usr/lib/postgresql", ""),
        ("/usr", "pgsql-"),
        ("/opt/homebrew/opt", "postgresql@"),
        ("/usr/local/opt", "postgresql@"),
        ("/Applications/Postgres.app/Contents/Versions", ""),
        (@"C:\Program Files\PostgreSQL", ""),
    ];

    /// <param name="version">The major version that made the existing data; null takes the newest.</param>
    public static string Find(int? version)
    {
        if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen)
        {
            return HasServer(chosen)
                ? Path.GetFullPath(chosen)
                : throw new BadInputException(Variable, $"{chosen} holds no initdb. Name the server's bin folder.");
        }

        IEnumerable<string> installed = Installed()
            .Where(found => version is null || found.Version == version)
            .OrderByDescending(found => found.Version)
            .Select(found => found.Folder);
        string[] path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return installed.Concat(path.Where(Path.IsPathRooted)).FirstOrDefault(HasServer) ?? throw NotInstalled(version);
    }

    private static IEnumerable<(int Version, string Folder)> Installed()
    {
        foreach (var (parent, prefix) in VersionedFolders.Where(place => Directory.Exists(place.Parent)))
        {
            foreach (string folder in Directory.EnumerateDirectories(parent, $"{prefix}*"))
            {
                if (int.TryParse(Path.GetFileName(folder).AsSpan(prefix.Length), CultureInfo.InvariantCulture, out int version))
                {
                    yield return (version, Path.Combine(folder, "bin"));
                }
            }
        }
    }

    private static bool HasServer(string folder) =>
        File.Exists(Path.Combine(folder, OperatingSystem.IsWindows() ? "initdb.exe" : "initdb"));

    private static WorkFailedException NotInstalled(int? version) => new(
        $"No database is set, and the server programs of PostgreSQL{(version is null ? "" : $" {version}")} are not installed. "
        + "Install them (Debian and Ubuntu: apt install postgresql; Fedora: dnf install postgresql-server; "
        + $"macOS: brew install postgresql), name their folder in {Variable}, or name a running server with --database.");
}
