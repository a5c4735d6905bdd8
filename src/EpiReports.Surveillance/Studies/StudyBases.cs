using EpiReports.Surveillance.Catalogue;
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
        where counts.PrintsStrata && OfPair(level, "").IsShown && !OfComparison(level).IsShown
        let strata = table.InformativeStrata(level, [table.Reference]).ToList()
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
        .Unless(!counts.PrintsStrata)
        .And(row.Exposure is null ? Basis.NoCases : All(table.Strata.Select(OfEveryLevel)));

    private Basis OfComparison(string level)
    {
        if (!comparisons.TryGetValue(level, out Basis basis))
        {
            List<string> strata = [.. table.InformativeStrata(level, [table.Reference])];
            bool isSolvable = IsSolvable(level, strata) || IsSolvable(table.Reference, strata);
            comparisons[level] = basis = OfPair(level, "").Unless(isSolvable);
        }

        return basis;
    }

    // The trend and the standardised rates also use strata in which the reference is absent.
    private Basis OfAllLevels() => All(IndexLevels.Select(OfComparison))
        .And(OfEveryLevel(""))
        .Unless(table.Levels.Any(level => IsSolvable(level, table.Strata)))
        .Unless(table.Levels.Any(level => IsSolvable(level, table.InformativeStrata(level, [.. table.Levels.Except([level])]))));

    private bool IsSolvable(string level, IEnumerable<string> strata) =>
        strata.Count(stratum => IsHidden(level, stratum)) is > 0 and < FewestHiddenStrata;

    private bool IsHidden(string level, string stratum) =>
        counts.PrintsStrata ? !Of(level, stratum).IsShown : table.Occupied(level, stratum) is not null;

    private static Basis All(IEnumerable<Basis> bases) => bases.Aggregate(Basis.NoCases, (all, next) => all.And(next));
}
