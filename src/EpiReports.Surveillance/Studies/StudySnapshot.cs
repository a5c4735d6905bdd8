using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Surveillance.Studies;

/// <summary>The counts of one level in one stratum. A key is empty if the study has no such column.</summary>
/// <param name="Outcome">The disease or cause.</param>
/// <param name="Level">The exposure level.</param>
/// <param name="Stratum">The stratum, or the band of time since entry.</param>
/// <param name="Cases">The cases or deaths.</param>
/// <param name="Denominator">By the design: person-years, everyone at risk, or controls.</param>
/// <param name="Expected">The cases expected at outside rates; 0 without those.</param>
public sealed record StudyCount(
    string Outcome, string Level, string Stratum, long Cases, double Denominator, double Expected = 0);

/// <summary>The population that one stratum of a case-control study was drawn from.</summary>
/// <param name="Outcome">The disease or cause.</param>
/// <param name="Stratum">The stratum.</param>
/// <param name="Cases">All its cases, whether studied or not.</param>
/// <param name="PersonYears">Its person-years.</param>
/// <param name="Width">The years of age that the stratum spans, if given.</param>
public sealed record SourceCount(string Outcome, string Stratum, long Cases, double PersonYears, double? Width);

/// <summary>A study's counts. Of a cohort of people it keeps the table of their follow-up, and no one's record.</summary>
public sealed class StudySnapshot : Snapshot
{
    public StudySnapshot(
        IEnumerable<StudyCount> counts,
        bool hasExpected = false,
        IEnumerable<SourceCount>? sources = null,
        CohortRecord? cohort = null)
    {
        Counts = Sorted(counts);
        HasExpected = hasExpected;
        Sources =
        [
            .. (sources ?? [])
                .OrderBy(source => source.Outcome, StringComparer.Ordinal)
                .ThenBy(source => source.Stratum, StringComparer.Ordinal),
        ];
        Cohort = cohort;
    }

    public override long TotalCases => Counts.Sum(count => count.Cases) + (Cohort?.CasesLeftOut ?? 0);

    internal IReadOnlyList<StudyCount> Counts { get; }

    internal bool HasExpected { get; }

    internal IReadOnlyList<SourceCount> Sources { get; }

    internal CohortRecord? Cohort { get; }

    internal static StudySnapshot Read(BinaryReader reader) => StudyFormat.Read(reader);

    internal override void Write(BinaryWriter writer) => StudyFormat.Write(writer, this);

    // A cohort's strata come from the definition. If they counted here, new breaks would report the cases of the old strata
    // as removed, and that sum could give hidden ones away.
    internal override IEnumerable<CaseCell> CaseCells() => Cohort is null
        ? Counts.Select(count => new CaseCell(count.Outcome, count.Level, null, count.Stratum, count.Cases))
        : Counts
            .GroupBy(count => count.Level, (level, strata) => new CaseCell("", level, null, "", strata.Sum(count => count.Cases)))
            .Append(new CaseCell("", null, null, "", Cohort.CasesLeftOut));

    internal override bool HasSamePopulation(Snapshot other) =>
        other is StudySnapshot study
        && Denominators().SequenceEqual(study.Denominators())
        && Sources.SequenceEqual(study.Sources);

    // Rates that came with counts are kept only as expected cases, which can be compared where the person-years are the same.
    internal override bool HasSameReferenceRates(Snapshot other) =>
        other is StudySnapshot study
        && HasExpected == study.HasExpected
        && Cohort?.RatesDigest == study.Cohort?.RatesDigest
        && (!HasSamePopulation(study) || Counts.Zip(study.Counts).All(pair => pair.First.Expected == pair.Second.Expected));

    internal static StudyCount[] Sorted(IEnumerable<StudyCount> counts) =>
    [
        .. counts
            .OrderBy(count => count.Outcome, StringComparer.Ordinal)
            .ThenBy(count => count.Level, StringComparer.Ordinal)
            .ThenBy(count => count.Stratum, StringComparer.Ordinal),
    ];

    private IEnumerable<StudyCount> Denominators() => Counts.Select(count => count with { Cases = 0, Expected = 0 });
}
