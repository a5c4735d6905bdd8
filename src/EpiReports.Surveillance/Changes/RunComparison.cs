namespace EpiReports.Surveillance.Changes;

internal static class RunComparison
{
    public static ReportChanges Compare(ComparedRun earlier, ComparedRun later) =>
        new() { EarlierRun = earlier.Id, EarlierAsOf = earlier.AsOf };
}
