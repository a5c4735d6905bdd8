using System.Security.Cryptography;
using System.Text;
using EpiReports.Documents;
using EpiReports.Postgres.Store;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Service.Pipeline;

/// <summary>
/// From what a run stores to its files. A first rendering and a regeneration both come this way, so they cannot drift apart.
/// </summary>
internal sealed class Rendering
{
    private readonly ReportFont font;

    /// <param name="font">The font's name or path; null for the first of the usual ones.</param>
    public Rendering(string? font)
    {
        this.font = ReportFont.Find(font);
        ReportFiles.WarmUp(this.font);
    }

    public static string ProgramVersion { get; } = typeof(Rendering).Assembly.GetName().Version!.ToString(3);

    public string Font => font.Name;

    public static Rendering Preferring(string font, string? otherwise)
    {
        try
        {
            return new Rendering(font);
        }
        catch (BadInputException)
        {
            return new Rendering(otherwise);
        }
    }

    /// <summary>Equal for runs of the same definition, data and logo.</summary>
    public static string Fingerprint(StoredRun run)
    {
        byte[] definition = SHA256.HashData(Encoding.UTF8.GetBytes(run.Inputs.Definition));
        byte[] parts = [.. definition, .. SHA256.HashData(run.Inputs.Snapshot), .. SHA256.HashData(run.Inputs.Logo ?? [])];
        return Convert.ToHexStringLower(SHA256.HashData(parts), 0, 8);
    }

    public void Render(StoredRun stored, PublishedReport published, RunListener listener)
    {
        Run run = stored.Run;
        var stamp = new RunStamp($"{run.Id}", run.AsOf, run.StartedAt!.Value, ProgramVersion, run.Fingerprint!)
        {
            Logo = stored.Inputs.Logo,
            Changes = StoredJson.ReadChanges(stored.Inputs.ChangesJson),
        };
        int files = ReportFiles.Names(published).Count;
        int done = 0;
        listener.Progress?.Invoke(RunProgress.Writing(done, files));
        IReadOnlyList<string> warnings = ReportFiles.Render(published, stamp, font, file =>
        {
            listener.File?.Invoke(new StoredFile(file.Name, file.Content));
            listener.Progress?.Invoke(RunProgress.Writing(++done, files));
        });
        foreach (string warning in warnings)
        {
            listener.Warning?.Invoke(warning);
        }
    }
}
