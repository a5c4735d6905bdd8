using EpiReports.Statistics;
using EpiReports.Surveillance.Catalogue;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Disclosure;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Surveillance.Studies;

/// <summary>Makes the protected rows of one outcome: its counts, and the catalogue's estimates and tests.</summary>
internal sealed class StudyRows(
    StudyDefinition definition, bool hasExpected, StudyCounts counts, LinkedCounts linked, Protection protection)
{
    private readonly StudyTable table = counts.Table;
    private readonly StudyBases bases = new(counts, linked, protection);

    private string DenominatorName => table.Design switch
    {
        Design.PersonTime => "person-years",
        Design.ClosedCohort => "total",
        _ => "controls",
    };

    /// <summary>What is about all strata comes first, then each stratum, then each band of time since entry.</summary>
    public List<ResultRow> All()
    {
        ILookup<string, ResultRow> estimates = Estimates().ToLookup(row => row.Key.Stratum);
        var rows = new List<ResultRow>();
        foreach (string stratum in table.Strata.Prepend(""))
        {
            rows.AddRange(CountRows(counts.Cells, stratum, stratum, suffix: ""));
            rows.AddRange(SourceRows(stratum));
            rows.AddRange(estimates[stratum]);
        }

        // These count the same cases again, so they have measures of their own, lest someone add them to the strata.
        rows.AddRange(table.SinceEntryBands.SelectMany(
            band => CountRows(counts.SinceEntry, band, StudyAnalysis.SinceEntry(band), suffix: "-since-entry")));
        return rows;
    }

    private IEnumerable<ResultRow> CountRows(
        Dictionary<(string, string), LinkedCell> cells, string stratum, string stratumInRow, string suffix)
    {
        foreach (string level in table.Levels.Append(""))
        {
            if (!cells.TryGetValue((level, stratum), out LinkedCell? cell))
            {
                continue;
            }

            ResultKey key = KeyOf(level, stratumInRow);
            Figure denominator = cell.Persons is { } persons
                ? protection.FigureOf(persons)
                : Basis.NoCases.Show(cell.Denominator);
            yield return new ResultRow(key, "cases" + suffix, "", protection.FigureOf(cell.Cases));
            yield return new ResultRow(key, DenominatorName + suffix, "", denominator);
            if (hasExpected)
            {
                long observed = linked.ValueOf(cell.Cases);
                Estimate smr = OneGroup.Smr(observed, cell.Expected).Exact(definition.Confidence);
                yield return new ResultRow(key, "expected" + suffix, "", Basis.NoCases.Show(cell.Expected));
                yield return new ResultRow(key, "external-smr", "exact", bases.Of(cell).Show(smr), MarksOf(observed));
            }
        }
    }

    private IEnumerable<ResultRow> SourceRows(string stratum)
    {
        if (counts.PrintsStrata && table.Sources.TryGetValue(stratum, out SourceCount? source))
        {
            yield return new ResultRow(KeyOf("", stratum), "source-cases", "", protection.FigureOf(counts.SourceCases[stratum]));
            yield return new ResultRow(KeyOf("", stratum), "source-person-years", "", Basis.NoCases.Show(source.PersonYears));
        }
    }

    private IEnumerable<ResultRow> Estimates()
    {
        var request = new CatalogueRequest
        {
            Confidence = definition.Confidence,
            EachStratum = counts.PrintsStrata && table.Strata.Count <= StudyAnalysis.MostStrataEstimated,
            TrendOrder = definition.Levels,
        };
        return MethodCatalogue.Compute(table.ForCatalogue(), request)
            .Where(row => row.Measure != "trend" || definition.Levels is not null || table.Levels.Count == 2)
            .Select(Protect);
    }

    private ResultRow Protect(CatalogueRow row)
    {
        Basis basis = bases.Of(row);
        ResultKey key = KeyOf(row.Exposure ?? "", row.Stratum ?? "");
        Marks marks = MarksOf(FewestCases(row));
        return row.Test is { } test
            ? new ResultRow(key, row.Measure, row.Method, basis.Show(test), marks)
            : new ResultRow(key, row.Measure, row.Method, basis.Show(row.Estimate!.Value), marks);
    }

    /// <summary>A comparison is as weak as its weaker side. The row's basis holds these counts, so no mark leaks.</summary>
    private long FewestCases(CatalogueRow row)
    {
        string stratum = row.Stratum ?? "";

        long CasesOf(string level) =>
            counts.Cells.TryGetValue((level, stratum), out LinkedCell? cell) ? linked.ValueOf(cell.Cases) : 0;

        return row switch
        {
            { Method: "wald-log" } when row.Stratum is null => table.Sources.Values.Sum(source => source.Cases),
            { Method: "wald-log" } => table.Sources[stratum].Cases,
            { Measure: "rate" or "risk" or "standardized-rate" or "standardized-risk" } => CasesOf(row.Exposure ?? ""),
            { Measure: "incidence-density" or "cumulative-rate" or "cumulative-risk" } => CasesOf(row.Exposure ?? ""),
            { Exposure: { } level } => Math.Min(CasesOf(level), CasesOf(table.Reference)),
            _ => Math.Min(CasesOf("") - CasesOf(table.Reference), CasesOf(table.Reference)),
        };
    }

    private Marks MarksOf(long cases) => cases < definition.UnreliableBelow ? Marks.Unreliable : Marks.None;

    private ResultKey KeyOf(string level, string stratum) => new(table.Outcome, level, Stratum: stratum);
}
