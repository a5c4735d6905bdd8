namespace EpiReports.Statistics;

/// <summary>One stratum of a <see cref="PersonTimeTable"/> with two exposure levels.</summary>
/// <param name="ExposedCases">The cases among the exposed.</param>
/// <param name="ExposedPersonYears">The person-years of the exposed.</param>
/// <param name="ReferenceCases">The cases in the reference level.</param>
/// <param name="ReferencePersonYears">The person-years of the reference level.</param>
public readonly record struct PersonTimeStratum(
    double ExposedCases, double ExposedPersonYears, double ReferenceCases, double ReferencePersonYears);

/// <summary>A cohort followed over time: cases and person-years by stratum and exposure level.</summary>
public sealed class PersonTimeTable : StratifiedTable
{
    /// <summary>Creates a table of two levels.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The counts of a stratum are impossible.</exception>
    public PersonTimeTable(params ReadOnlySpan<PersonTimeStratum> strata)
        : base(Convert(strata))
    {
    }

    private PersonTimeTable(Counts[][] levels, int[]? exposedLevels)
        : base(levels, exposedLevels)
    {
    }

    /// <summary>Creates a table from each level's cases and person-years by stratum, the reference first.</summary>
    /// <exception cref="ArgumentException">The levels differ in their number of strata, or counts are impossible.</exception>
    public static PersonTimeTable FromLevels(params Counts[][] levels) =>
        new(Copy(levels, Require.CasesInPersonTime), exposedLevels: null);

    internal override StratifiedTable With(Counts[][] levels, int[] exposedLevels) => new PersonTimeTable(levels, exposedLevels);

    private static TwoByTwo[] Convert(ReadOnlySpan<PersonTimeStratum> strata)
    {
        var converted = new TwoByTwo[strata.Length];
        for (int k = 0; k < strata.Length; k++)
        {
            var (a, n1, c, n0) = strata[k];
            Require.CasesInPersonTime(a, n1);
            Require.CasesInPersonTime(c, n0);
            converted[k] = new TwoByTwo(a, n1, c, n0);
        }

        return converted;
    }
}
