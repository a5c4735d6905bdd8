using EpiReports.Postgres.Connections;

namespace EpiReports.Service.Configuration;

/// <summary>Where things are, as every command that uses a database needs to know.</summary>
/// <param name="Database">The store; null for the private server.</param>
/// <param name="Source">Where queries run; null for the store's database.</param>
/// <param name="Templates">The folder of definitions.</param>
/// <param name="Home">The folder of the private server.</param>
public sealed record Settings(DatabaseAddress? Database, DatabaseAddress? Source, string Templates, string Home)
{
    public static string DefaultHome => Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "epireports");

    public Databases OpenDatabases() => new(Database, Source, Home);
}
