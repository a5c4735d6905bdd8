using EpiReports.Surveillance.Catalogue;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Disclosure;

namespace EpiReports.Surveillance.Studies;

/// <summary>Says which counts each of an outcome's estimates rests on.</summary>
/// <remarks>
/// An adjusted estimate is one equation in the hidden counts of its strata. With one such stratum it gives the count back,
/// and so it does with two, since their sum is printed. It is shown only where a level is hidden in none, or in three or more.
/// </remarks>
internal sealed class StudyBases(StudyCounts counts, LinkedCounts linked, Protection protection)
{
    private const int FewestHiddenStrata = 3;

    private readonly StudyTable table = counts.Table;
    private readonly Dictionary<string, Basis> comparisons = [];
    private Basis? allLevels;

    private IEnumerable<string> IndexLevels => table.Levels.Where(level => level != table.Reference);

    public Basis Of(LinkedCell cell) => protection.RestingOn(cell.Printed);

    public Basis Of(CatalogueRow row)
    {
        string level = row.Exposure ?? "";
        string stratum = row.Stratum ?? "";
        bool ofOneTable = row.Stratum is not null || row.IsCrude;
        return row switch
        {
            { Measure: "incidence-density", Exposure: null } => protection.RestingOn(counts.SourceCases[stratum]),
            { Measure: "incidence-density" } => OfEveryLevel(stratum).And(protection.RestingOn(counts.SourceCases[stratum])),
            _ when row.Measure.StartsWith("cumulative-", StringComparison.Ordinal) => OfCumulative(row),
            { Basis: RowBasis.Level } when ofOneTable => Of(level, stratum),
            { Basis: RowBasis.LevelAndReference } when ofOneTable => OfPair(level, stratum),
            _ when ofOneTable => OfEveryLevel(stratum),
            { Basis: RowBasis.LevelAndReference } => OfComparison(level),
            { Measure: "etiologic-fraction" or "preventive-fraction", Exposure: not null } =>
                OfComparison(level).And(Of(counts.All)),
            _ => allLevels ??= OfAllLevels(),
        };
    }

    /// <summary>Counts whose hiding would let an adjusted estimate be shown, at the cost of a stratum's own.</summary>
    public IEnumerable<CountId> WorthHiding() =>
        from level in IndexLevels
        where OfPair(level, "").IsShown && !OfComparison(level).IsShown
        let strata = InformativeStrata(level, [table.Reference]).ToList()
        where strata.Count >= FewestHiddenStrata
        from side in new[] { level, table.Reference }.Where(side => IsSolvable(side, strata)).Take(1)
        from count in SmallestShown(side, strata).Take(1)
        select count;

    private IEnumerable<CountId> SmallestShown(string level, List<string> strata) => strata
        .Select(stratum => counts.Cells[(level, stratum)])
        .Where(cell => Of(cell).IsShown && linked.ValueOf(cell.Cases) > 0)
        .Select(cell => cell.Cases)
        .OrderBy(linked.ValueOf);

    private Basis Of(string level, string stratum) =>
        counts.Cells.TryGetValue((level, stratum), out LinkedCell? cell) ? Of(cell) : Basis.NoCases;

    private Basis OfPair(string level, string stratum) => Of(level, stratum).And(Of(table.Reference, stratum));

    private Basis OfEveryLevel(string stratum) => All(table.Levels.Append("").Select(level => Of(level, stratum)));

    // These add up rates that are printed stratum by stratum, so any hidden one would be the remainder.
    private Basis OfCumulative(CatalogueRow row) => protection
        .RestingOn([.. counts.SourceCases.Values])
        .And(row.Exposure is null ? Basis.NoCases : All(table.Strata.Select(OfEveryLevel)));

    private Basis OfComparison(string level)
    {
        if (!comparisons.TryGetValue(level, out Basis basis))
        {
            List<string> strata = [.. InformativeStrata(level, [table.Reference])];
            bool isSolvable = IsSolvable(level, strata) || IsSolvable(table.Reference, strata);
            comparisons[level] = basis = OfPair(level, "").Unless(isSolvable);
        }

        return basis;
    }

    // The trend and the standardised rates also use strata in which the reference is absent.
    private Basis OfAllLevels() => All(IndexLevels.Select(OfComparison)).And(OfEveryLevel("")).Unless(table.Levels.Any(level =>
        IsSolvable(level, table.Strata) || IsSolvable(level, InformativeStrata(level, [.. table.Levels.Except([level])]))));

    private bool IsSolvable(string level, IEnumerable<string> strata) =>
        strata.Count(stratum => !Of(level, stratum).IsShown) is > 0 and < FewestHiddenStrata;

    /// <summary>The strata that hold the level and one of the others, with both cases and non-cases among them.</summary>
    private IEnumerable<string> InformativeStrata(string level, string[] others) =>
        from stratum in table.Strata
        let own = Occupied(level, stratum)
        let rest = others.Select(other => Occupied(other, stratum)).OfType<LinkedCell>().ToList()
        where own is not null && rest.Count > 0
        where rest.Append(own).Any(cell => linked.ValueOf(cell.Cases) > 0)
        where table.Design == Design.PersonTime || rest.Append(own).Any(cell => linked.ValueOf(cell.Others!.Value) > 0)
        select stratum;

    private LinkedCell? Occupied(string level, string stratum) =>
        counts.Cells.GetValueOrDefault((level, stratum)) is { } cell && cell.Denominator + linked.ValueOf(cell.Cases) > 0
            ? cell
            : null;

    private static Basis All(IEnumerable<Basis> bases) => bases.Aggregate(Basis.NoCases, (all, next) => all.And(next));
}
