using System.Collections.Concurrent;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Changes;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Documents.Registry;

/// <summary>What is worked out once for all of a run's PDFs, so that the work for each does not grow with the groups.</summary>
internal sealed class RegistryShared
{
    private readonly ConcurrentDictionary<(string Outcome, string Sex), Funnel> funnels = new();
    private readonly HashSet<MarkedResult> newlyMarked;

    public RegistryShared(PublishedRegistry registry, NumberStyle numbers, ReportChanges? changes)
    {
        Registry = registry;
        Numbers = numbers;
        newlyMarked = [.. changes?.NewlyMarked ?? []];
        Marked = [.. registry.Findings.Where(finding => finding.Marks.HasFlag(Marks.Review))];
        ForReview =
        [
            .. Marked.GroupBy(finding => (finding.Outcome, finding.Group))
                .Select(sexes => sexes.FirstOrDefault(finding => finding.Sex.Length == 0) ?? sexes.MaxBy(Strength)!)
                .OrderByDescending(IsNewlyMarked)
                .ThenByDescending(Strength),
        ];
        ForReviewByGroup = ForReview.ToLookup(finding => finding.Group);
    }

    public PublishedRegistry Registry { get; }

    public NumberStyle Numbers { get; }

    /// <summary>Every finding that is marked for review.</summary>
    public IReadOnlyList<RegistryFinding> Marked { get; }

    /// <summary>
    /// One for each group and outcome, of all sexes if that is marked. New ones come first, then the strongest.
    /// </summary>
    public IReadOnlyList<RegistryFinding> ForReview { get; }

    public ILookup<string, RegistryFinding> ForReviewByGroup { get; }

    public bool IsNewlyMarked(RegistryFinding finding) =>
        newlyMarked.Contains(new MarkedResult(finding.Outcome, finding.Group, finding.Sex));

    public Funnel FunnelOf(string outcome, string sex) =>
        funnels.GetOrAdd((outcome, sex), key => new Funnel(Registry, Numbers, key.Outcome, key.Sex));

    /// <summary>
    /// How far observed is from expected, on the scale where Poisson counts vary alike, by the printed figures.
    /// </summary>
    private double Strength(RegistryFinding finding) =>
        Math.Abs(Math.Sqrt(finding.Observed.Value ?? 0) - Math.Sqrt(Numbers.Expected.Round(finding.Expected.Value ?? 0)));
}
