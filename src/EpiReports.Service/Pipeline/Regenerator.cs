using System.Security.Cryptography;
using EpiReports.Postgres.Store;
using EpiReports.Service.Configuration;
using EpiReports.Service.Delivering;
using Npgsql;

namespace EpiReports.Service.Pipeline;

/// <summary>How a run's files, rendered again, compare with those that it stored.</summary>
/// <param name="Run">The run's id.</param>
/// <param name="Identical">Whether every file has the same bytes.</param>
/// <param name="SameNumbers">Whether results.csv has.</param>
/// <param name="Verdict">The same in sentences.</param>
/// <param name="Files">Each file of either side.</param>
public sealed record Regeneration(
    long Run, bool Identical, bool SameNumbers, string Verdict, IReadOnlyList<RegeneratedFile> Files);

public sealed record RegeneratedFile(string Name, bool Identical);

/// <summary>
/// Renders a run again from what it stored. It reads neither the source nor any other run, and replaces nothing.
/// </summary>
public sealed class Regenerator(NpgsqlDataSource store, Settings settings)
{
    private const string Numbers = "results.csv";

    /// <param name="run">A run that succeeded.</param>
    /// <param name="startedBy">Who asked, for the record.</param>
    /// <param name="folder">Where to write the new files; null only compares them.</param>
    /// <param name="cancellation">Stops it with nothing written.</param>
    public async Task<Regeneration> RegenerateAsync(Run run, string? startedBy, string? folder, CancellationToken cancellation)
    {
        var runs = new RunStore(store);
        StoredRun stored = await StoredRun.LoadAsync(runs, run, cancellation);
        using StagedFiles? output = folder is null ? null : new StagedFiles(folder);
        var rendering = Rendering.Preferring(run.Font!, settings.Font);
        var hashes = new Dictionary<string, byte[]>();
        void Take(StoredFile file)
        {
            cancellation.ThrowIfCancellationRequested();
            hashes[file.Name] = SHA256.HashData(file.Content);
            output?.Add(file);
        }

        rendering.Render(stored, stored.Publish(), new RunListener { File = Take });
        output?.Commit();

        Dictionary<string, byte[]> originals = await runs.ReadHashesAsync(run.Id, cancellation);
        bool Matches(string name) => originals.GetValueOrDefault(name).AsSpan().SequenceEqual(hashes.GetValueOrDefault(name));
        IEnumerable<string> names = run.Files.Union(hashes.Keys.Order(StringComparer.Ordinal));
        List<RegeneratedFile> files = [.. names.Select(name => new RegeneratedFile(name, Matches(name)))];
        Regeneration result = Judge(run, files, rendering.Font);
        await new RegenerationLog(store).AddAsync(run.Id, startedBy, result.Identical, result.Verdict, cancellation);
        return result;
    }

    private static Regeneration Judge(Run run, List<RegeneratedFile> files, string font)
    {
        int different = files.Count(file => !file.Identical);
        bool sameNumbers = files.Single(file => file.Name == Numbers).Identical;
        string verdict = (different, sameNumbers) switch
        {
            (0, _) => $"All {files.Count} files match the stored ones, byte for byte.",
            (_, true) => $"The numbers are the same. Only the rendering differs, in {different} of {files.Count} files.",
            _ => $"The numbers differ: compare the two copies of {Numbers}.",
        };
        if (different > 0 && run.ProgramVersion != Rendering.ProgramVersion)
        {
            verdict += $" The run was made by version {run.ProgramVersion}; this is {Rendering.ProgramVersion}.";
        }

        if (different > 0 && run.Font != font)
        {
            verdict += $" Its font was {run.Font}; here it is {font}.";
        }

        return new Regeneration(run.Id, different == 0, sameNumbers, verdict, files);
    }
}
