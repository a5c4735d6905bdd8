using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Studies;

namespace EpiReports.Testing;

/// <summary>A study's counts, written stratum by stratum, with the levels "exposed" and "unexposed".</summary>
public sealed class StudyData(Design design)
{
    private readonly List<StudyCount> counts = [];

    public StudyDefinition Definition { get; } = new()
    {
        Name = "study",
        Title = "An invented study",
        Design = design,
        Reference = "unexposed",
        Counts = new SourceQuery("counts", "", "study.yaml:5"),
    };

    public IReadOnlyList<SourceCount> Sources { get; init; } = [];

    public StudySnapshot Snapshot => new(counts, sources: Sources);

    /// <summary>Adds one level's cases, with its person-years, total or controls.</summary>
    public StudyData Cell(string stratum, string level, long cases, double denominator, string outcome = "")
    {
        counts.Add(new StudyCount(outcome, level, stratum, cases, denominator));
        return this;
    }

    public StudyData Stratum(
        string stratum, (long Cases, double Of) exposed, (long Cases, double Of) unexposed, string outcome = "") =>
        Cell(stratum, "exposed", exposed.Cases, exposed.Of, outcome)
            .Cell(stratum, "unexposed", unexposed.Cases, unexposed.Of, outcome);

    public PublishedStudy Publish(int hideBelow = 0, IReadOnlyList<string>? levels = null) =>
        (PublishedStudy)Publication.Publish(Definition with { HideBelow = hideBelow, Levels = levels }, Snapshot);

    /// <summary>The results of the only outcome.</summary>
    public StudyAnalysis Analyse(int hideBelow = 0, IReadOnlyList<string>? levels = null) =>
        Assert.Single(Publish(hideBelow, levels).Analyses);
}
