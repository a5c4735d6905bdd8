namespace EpiReports.Service.Configuration;

/// <summary>The waits between tries: each twice the last, up to half an hour.</summary>
internal sealed record BackOff(TimeSpan First)
{
    private static readonly TimeSpan Longest = TimeSpan.FromMinutes(30);

    public TimeSpan After(int attempts) =>
        TimeSpan.FromSeconds(Math.Min(First.TotalSeconds * Math.Pow(2, attempts - 1), Longest.TotalSeconds));
}
