namespace EpiReports.Service.Pipeline;

/// <summary>How far a run has come.</summary>
public sealed record RunProgress(string Stage, int Percent)
{
    private const int BeforeFiles = 40;

    internal static RunProgress Reading { get; } = new("Reading the source", 5);

    internal static RunProgress Analysing { get; } = new("Analysing", 30);

    internal static RunProgress Writing(int done, int files) =>
        new("Writing the files", BeforeFiles + ((99 - BeforeFiles) * done / Math.Max(files, 1)));
}
