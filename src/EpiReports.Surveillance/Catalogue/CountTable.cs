using EpiReports.Statistics;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Surveillance.Catalogue;

/// <summary>A checked table of counts with the labels of its levels and strata: the input of the catalogue.</summary>
public sealed class CountTable
{
    private IncidenceDensities? densities;
    private Standardization? standardization;

    private CountTable(Design design, IReadOnlyList<string?> levels, IReadOnlyList<string> strata, StratifiedTable counts)
    {
        Design = design;
        Levels = levels;
        Strata = strata;
        Counts = counts;
    }

    public Design Design { get; }

    /// <summary>The reference, then the other levels as they first appear.</summary>
    public IReadOnlyList<string?> Levels { get; }

    /// <summary>The strata as they first appear.</summary>
    public IReadOnlyList<string> Strata { get; }

    public StratifiedTable Counts { get; }

    internal StratumColumns Columns { get; private init; } = StratumColumns.None;

    internal IncidenceDensities Densities =>
        densities ??= new IncidenceDensities((CaseControlTable)Counts, Columns.SourceCases, Columns.SourcePersonYears);

    /// <summary>Checks rows and arranges them by level and stratum.</summary>
    /// <param name="design">Says what a row's size is.</param>
    /// <param name="rows">At least one row.</param>
    /// <param name="reference">The reference level, or null for the first one.</param>
    /// <param name="placeOf">Names the place of a faulty row.</param>
    /// <exception cref="BadInputException">The rows do not make a table.</exception>
    public static CountTable From(Design design, ReadOnlySpan<CountRow> rows, string? reference, Func<CountRow, string> placeOf)
    {
        ArgumentOutOfRangeException.ThrowIfZero(rows.Length);
        var check = new CountChecks(design, placeOf);
        var grid = new CountGrid(rows, reference ?? rows[0].Exposure);
        Counts[][] levels = grid.Fill(rows, check);
        check.Levels(rows, grid.Levels, levels);
        StratumColumns columns = StratumColumns.From(rows, grid, check);
        return new CountTable(design, grid.Levels, grid.Strata, TableOf(design, levels)) { Columns = columns };
    }

    /// <summary>The position of a level, or -1.</summary>
    public int IndexOf(string level) => Levels.ToList().IndexOf(level);

    /// <summary>The reference and one other level alone, so that work on it does not grow with the number of levels.</summary>
    internal StratifiedTable Pair(int level)
    {
        Counts[] reference = new Counts[Strata.Count], other = new Counts[Strata.Count];
        for (int k = 0; k < Strata.Count; k++)
        {
            reference[k] = Counts[0, k];
            other[k] = Counts[level, k];
        }

        return TableOf(Design, [reference, other]);
    }

    /// <summary>A cohort's levels under weights that are worked out once for all of them.</summary>
    internal StandardizedLevels StandardizedBy(StandardWeights weights)
    {
        if (standardization is { } known && known.Weights == weights)
        {
            return known.Levels;
        }

        StandardizedLevels levels = Counts is CohortTable cohort
            ? DirectStandardization.Risks(cohort, weights)
            : DirectStandardization.Rates((PersonTimeTable)Counts, weights);
        standardization = new Standardization(weights, levels);
        return levels;
    }

    private static StratifiedTable TableOf(Design design, Counts[][] levels) => design switch
    {
        Design.ClosedCohort => CohortTable.FromLevels(levels),
        Design.CaseControl => CaseControlTable.FromLevels(levels),
        _ => PersonTimeTable.FromLevels(levels),
    };

    private sealed record Standardization(StandardWeights Weights, StandardizedLevels Levels);
}
