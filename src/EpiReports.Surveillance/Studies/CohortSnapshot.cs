using EpiReports.Surveillance.FollowUp;

namespace EpiReports.Surveillance.Studies;

/// <summary>Turns a table of follow-up into a study's strata: age by period by the columns to adjust for.</summary>
public static class CohortSnapshot
{
    /// <param name="table">Its groups are the exposure, if any, then the columns to adjust for. Blank is unknown.</param>
    /// <param name="hasExposure">Whether levels are compared.</param>
    public static StudySnapshot Of(FollowUpTable table, bool hasExposure)
    {
        Breaks breaks = table.Plan.Breaks;
        ILookup<bool, FollowUpCell> byKnown = table.Cells.ToLookup(cell => !cell.Group.Values.Contains(""));
        IEnumerable<FollowUpCell> known = byKnown[true];
        IEnumerable<FollowUpCell> unknown = byKnown[false];

        string LevelOf(FollowUpCell cell) => hasExposure ? cell.Group[0] : "";

        string BandOf(FollowUpCell cell) => Breaks.Label(breaks.SinceEntry, cell.SinceEntry);

        string StratumOf(FollowUpCell cell) => string.Join('/', cell.Group.Values
            .Skip(hasExposure ? 1 : 0)
            .Prepend($"{Breaks.Label(breaks.Age, cell.Age)}/{Breaks.Label(breaks.Period, cell.Period)}"));

        var cohort = new CohortRecord
        {
            SinceEntry = breaks.SinceEntry.Count > 0 ? StudySnapshot.Sorted(Sum(known, LevelOf, BandOf)) : [],
            UnknownGroup = new Experience(unknown.Sum(cell => cell.PersonYears), unknown.Sum(cell => cell.Cases)),
            People = table.People,
            BeforeFirstBreak = table.BeforeFirstBreak,
            PeopleWithoutFollowUp = table.PeopleWithoutFollowUp,
            CasesWithoutFollowUp = table.CasesWithoutFollowUp,
            PersonYearsBeyondRates = table.PersonYearsBeyondRates,
            EndOfRates = table.Plan.Rates?.End ?? 0,
            RatesDigest = table.Plan.Rates?.Digest() ?? "",
        };
        return new StudySnapshot(Sum(known, LevelOf, StratumOf), table.Plan.Rates is not null, cohort: cohort);
    }

    private static IEnumerable<StudyCount> Sum(
        IEnumerable<FollowUpCell> cells, Func<FollowUpCell, string> level, Func<FollowUpCell, string> stratum) =>
        cells.GroupBy(
            cell => (Level: level(cell), Stratum: stratum(cell)),
            (key, parts) => new StudyCount(
                "",
                key.Level,
                key.Stratum,
                parts.Sum(cell => cell.Cases),
                parts.Sum(cell => cell.PersonYears),
                parts.Sum(cell => cell.Expected)));
}
