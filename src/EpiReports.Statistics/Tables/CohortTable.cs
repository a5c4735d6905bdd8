namespace EpiReports.Statistics;

/// <summary>One stratum of a <see cref="CohortTable"/> with two exposure levels.</summary>
/// <param name="ExposedCases">The cases among the exposed.</param>
/// <param name="ExposedPersons">The persons of the exposed, cases included.</param>
/// <param name="ReferenceCases">The cases in the reference level.</param>
/// <param name="ReferencePersons">The persons of the reference level, cases included.</param>
public readonly record struct CohortStratum(
    double ExposedCases, double ExposedPersons, double ReferenceCases, double ReferencePersons);

/// <summary>A closed cohort, all followed for the same time: cases and persons by stratum and exposure level.</summary>
public sealed class CohortTable : BinomialTable
{
    /// <summary>Creates a table of two levels.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The counts of a stratum are impossible.</exception>
    public CohortTable(params ReadOnlySpan<CohortStratum> strata)
        : base(Convert(strata))
    {
    }

    private CohortTable(Counts[][] levels, int[]? exposedLevels)
        : base(levels, exposedLevels)
    {
    }

    /// <summary>Creates a table from each level's cases and persons by stratum, the reference first.</summary>
    /// <exception cref="ArgumentException">The levels differ in their number of strata, or counts are impossible.</exception>
    public static CohortTable FromLevels(params Counts[][] levels) =>
        new(Copy(levels, Require.CasesAmongPersons), exposedLevels: null);

    internal override StratifiedTable With(Counts[][] levels, int[] exposedLevels) => new CohortTable(levels, exposedLevels);

    private static TwoByTwo[] Convert(ReadOnlySpan<CohortStratum> strata)
    {
        var converted = new TwoByTwo[strata.Length];
        for (int k = 0; k < strata.Length; k++)
        {
            var (a, n1, c, n0) = strata[k];
            Require.CasesAmongPersons(a, n1);
            Require.CasesAmongPersons(c, n0);
            converted[k] = new TwoByTwo(a, n1, c, n0);
        }

        return converted;
    }
}
