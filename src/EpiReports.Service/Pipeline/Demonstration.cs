using EpiReports.Postgres;
using EpiReports.Postgres.Connections;
using EpiReports.Postgres.Store;
using EpiReports.Service.Configuration;
using EpiReports.Service.Definitions;
using EpiReports.Service.Delivering;

namespace EpiReports.Service.Pipeline;

/// <summary>The bundled reports on the bundled data, through the same pipeline as any other.</summary>
public sealed class Demonstration(Databases databases, Settings settings)
{
    /// <summary>The user's own source and definitions are left alone.</summary>
    public static Settings SettingsFrom(Settings given) =>
        given with { Source = null, Templates = Path.GetFullPath(Path.Combine(given.Home, "demonstration")) };

    /// <summary>Loads the data, and returns the definitions that run on them.</summary>
    public async Task<IReadOnlyList<DefinitionFile>> LoadAsync(CancellationToken cancellation)
    {
        IReadOnlyList<string> paths = BundledDefinitions.WriteDemonstration(settings.Templates);
        await Task.WhenAll(
            DemonstrationData.LoadAsync(databases.Source, cancellation), databases.PrepareStoreAsync(cancellation));
        return [.. paths.Select(new Catalogue(settings.Templates).Resolve)];
    }

    /// <summary>
    /// Runs one report and returns the path of its main PDF, in <paramref name="folder"/>.
    /// The other files go in a folder of the report's name, since every report has a results.csv.
    /// </summary>
    public async Task<string> RunAsync(DefinitionFile file, string folder, RunListener listener, CancellationToken cancellation)
    {
        RunRequest request = file.Request(DateTimeOffset.UtcNow, asOf: null, Environment.UserName) with
        {
            AllowFewerCases = true,
        };
        using var output = new StagedFiles(Path.Combine(folder, file.Name));
        Run run = await new ManualRuns(databases, settings).RunAsync(file, request, output, listener, cancellation);
        string pdf = Path.GetFullPath(Path.Combine(folder, run.Files[0]));
        File.Move(output.PathOf(run.Files[0]), pdf, overwrite: true);
        return pdf;
    }
}
