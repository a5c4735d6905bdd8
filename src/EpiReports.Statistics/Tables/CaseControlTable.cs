namespace EpiReports.Statistics;

/// <summary>One stratum of a <see cref="CaseControlTable"/> with two exposure levels.</summary>
/// <param name="ExposedCases">The cases among the exposed.</param>
/// <param name="ExposedControls">The controls of the exposed.</param>
/// <param name="ReferenceCases">The cases in the reference level.</param>
/// <param name="ReferenceControls">The controls of the reference level.</param>
public readonly record struct CaseControlStratum(
    double ExposedCases, double ExposedControls, double ReferenceCases, double ReferenceControls);

/// <summary>A case-control study: cases and controls by stratum, or matched set, and exposure level.</summary>
public sealed class CaseControlTable : BinomialTable
{
    /// <summary>Creates a table of two levels.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The counts of a stratum are impossible.</exception>
    public CaseControlTable(params ReadOnlySpan<CaseControlStratum> strata)
        : base(Convert(strata))
    {
    }

    private CaseControlTable(Counts[][] levels, int[]? exposedLevels)
        : base(levels, exposedLevels)
    {
    }

    /// <summary>Creates a table from each level's cases, and cases plus controls, by stratum, the reference first.</summary>
    /// <exception cref="ArgumentException">The levels differ in their number of strata, or counts are impossible.</exception>
    public static CaseControlTable FromLevels(params Counts[][] levels) =>
        new(Copy(levels, Require.CasesAmongPersons), exposedLevels: null);

    internal override StratifiedTable With(Counts[][] levels, int[] exposedLevels) => new CaseControlTable(levels, exposedLevels);

    private static TwoByTwo[] Convert(ReadOnlySpan<CaseControlStratum> strata)
    {
        var converted = new TwoByTwo[strata.Length];
        for (int k = 0; k < strata.Length; k++)
        {
            var (a, b, c, d) = strata[k];
            Require.CasesAmongPersons(a, a + b);
            Require.CasesAmongPersons(c, c + d);
            converted[k] = new TwoByTwo(a, a + b, c, c + d);
        }

        return converted;
    }
}
