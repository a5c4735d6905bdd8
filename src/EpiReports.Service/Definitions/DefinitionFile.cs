using EpiReports.Documents;
using EpiReports.Files.Definitions;
using EpiReports.Postgres.Store;
using EpiReports.Service.Scheduling;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Service.Definitions;

/// <summary>A definition as it was read at one moment, or the reason why it could not be.</summary>
public sealed class DefinitionFile
{
    private const int LargestLogo = 5 << 20;

    private readonly string folder;
    private readonly BadInputException? fault;
    private readonly Timetable? timetable;

    private DefinitionFile(string path, string shownAs, string? text, BadInputException? unreadable)
    {
        Name = Path.GetFileNameWithoutExtension(path);
        folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        Text = text;
        try
        {
            ReportDefinition definition = DefinitionReader.Parse(Name, text ?? throw unreadable!, shownAs);
            timetable = definition.Schedule is { } schedule ? new Timetable(schedule, definition.PlaceOf("schedule")) : null;
            Definition = definition;
        }
        catch (BadInputException broken)
        {
            fault = broken;
        }
    }

    public string Name { get; }

    /// <summary>Null if the file is broken.</summary>
    public ReportDefinition? Definition { get; }

    /// <summary>What is wrong with the file, with its line; null if nothing is.</summary>
    public string? Fault => fault?.Message;

    internal string? Text { get; }

    /// <summary>The next scheduled time, on the schedule's own clocks; null for a report that runs on demand only.</summary>
    public DateTimeOffset? NextTime(DateTimeOffset now) => timetable?.NextAfter(now) is { } next ? timetable.Local(next) : null;

    public IEnumerable<DateTimeOffset> TimesAfter(DateTimeOffset now)
    {
        for (DateTimeOffset? time = NextTime(now); time is not null; time = NextTime(time.Value))
        {
            yield return time.Value;
        }
    }

    /// <summary>Asks for a manual run: of today's data, or back-dated to <paramref name="asOf"/>.</summary>
    public RunRequest Request(DateTimeOffset now, DateOnly? asOf, string? startedBy) =>
        new(Name, asOf ?? Today(now)) { BackDated = asOf is not null, StartedBy = startedBy };

    /// <exception cref="BadInputException">The file is broken.</exception>
    public ReportDefinition Require() => Definition ?? throw new BadInputException(fault!.Place, fault.Problem, fault);

    /// <param name="path">The file.</param>
    /// <param name="shownAs">What errors call it.</param>
    /// <param name="earlier">Returned if nothing has changed.</param>
    internal static DefinitionFile Read(string path, string shownAs, DefinitionFile? earlier = null)
    {
        try
        {
            string text = DefinitionReader.ReadText(path);
            return text == earlier?.Text ? earlier : new DefinitionFile(path, shownAs, text, unreadable: null);
        }
        catch (BadInputException unreadable)
        {
            return unreadable.Message == earlier?.Fault ? earlier : new DefinitionFile(path, shownAs, text: null, unreadable);
        }
    }

    /// <summary>The date where the schedule runs, or without one where the machine is.</summary>
    public DateOnly Today(DateTimeOffset now) => DateOnly.FromDateTime((timetable?.Local(now) ?? now.ToLocalTime()).DateTime);

    /// <summary>The full path of something that the definition names relative to itself.</summary>
    internal string Beside(string relativePath) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(relativePath, folder));

    internal byte[]? ReadLogo()
    {
        if (Require().Logo is not { } logo)
        {
            return null;
        }

        string place = Require().PlaceOf("logo");
        try
        {
            using FileStream file = File.OpenRead(Beside(logo));
            if (!file.CanSeek || file.Length > LargestLogo)
            {
                throw new BadInputException(place, $"The logo {logo} is over the limit of 5 MiB. Save it smaller.");
            }

            byte[] bytes = new byte[file.Length];
            file.ReadExactly(bytes);
            ReportFiles.CheckLogo(bytes, place);
            return bytes;
        }
        catch (Exception unreadable) when (unreadable is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                place, $"The logo cannot be read: {unreadable.Message} Give its path from the definition's folder.");
        }
    }
}
