namespace EpiReports.Documents.Tests.Disclosure;

public sealed class AuditTests
{
    private const int Reports = 240;

    private static IEnumerable<RandomReport> RandomReports => Enumerable.Range(1, Reports).Select(RandomReport.Of);

    [Fact]
    public void Every_small_count_keeps_two_or_more_possible_values()
    {
        foreach (var (index, report) in RandomReports.Index())
        {
            List<string> leaks = report.Intruder(report.Counts(report.Definition.HideBelow), report.Counts(0)).Leaks();

            Assert.True(leaks.Count == 0, $"Seed {index + 1} leaks {string.Join("; ", leaks)}");
        }
    }

    [Fact]
    public void The_audit_finds_leaks_when_only_the_small_counts_are_hidden()
    {
        const int Tried = 40;

        int leaking = RandomReports.Take(Tried).Count(report =>
        {
            Dictionary<CountKey, long?> truth = report.Counts(0);
            var published = truth.ToDictionary(count => count.Key, count => IsSmall(count.Value, report) ? null : count.Value);
            return report.Intruder(published, truth).Leaks().Count > 0;
        });

        TestContext.Current.SendDiagnosticMessage($"{leaking} of {Tried} reports leak when only their small counts are hidden.");
        Assert.InRange(leaking, Tried / 2, Tried);
    }

    [Fact]
    public void Few_extra_counts_are_hidden_and_no_zero_is()
    {
        var hidden = new List<bool>();
        foreach (RandomReport report in RandomReports)
        {
            Dictionary<CountKey, long?> truth = report.Counts(0);
            Dictionary<CountKey, long?> published = report.Counts(report.Definition.HideBelow);
            long?[] values = [.. published.Where(count => count.Value is null).Select(count => truth[count.Key])];
            Assert.DoesNotContain(0, values);
            hidden.AddRange(values.Select(value => IsSmall(value, report)));
        }

        int small = hidden.Count(isSmall => isSmall);
        int extra = hidden.Count - small;
        TestContext.Current.SendDiagnosticMessage(
            $"{extra} extra counts are hidden for {small} small ones: {(double)extra / small:F2} each.");
        Assert.InRange(extra, 1, 1.5 * small);
    }

    private static bool IsSmall(long? count, RandomReport report) => count > 0 && count < report.Definition.HideBelow;
}
