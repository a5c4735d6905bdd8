using EpiReports.Surveillance.Publishing;

namespace EpiReports.Surveillance.Registry;

/// <summary>The figures of one outcome, group and sex over the years of the main tables.</summary>
public sealed record RegistryFinding(string Outcome, string Group, string Sex)
{
    /// <summary>All cases, those of unknown age included.</summary>
    public required Figure Cases { get; init; }

    /// <summary>Null unless some cases are of unknown age.</summary>
    public required Figure? CasesOfKnownAge { get; init; }

    /// <summary>The cases that adjusted figures rest on, which tables print beside the expected.</summary>
    public Figure Observed => CasesOfKnownAge ?? Cases;

    public required Figure PersonYears { get; init; }

    public required Figure Expected { get; init; }

    public required Figure CrudeRate { get; init; }

    public required Figure StandardizedRate { get; init; }

    /// <summary>To age 74.</summary>
    public required Figure CumulativeRisk { get; init; }

    /// <summary>Observed over expected: the SMR, or for incidence the SIR.</summary>
    public required Figure Smr { get; init; }

    /// <summary>Null for all groups together, for the reference group, and where there is one group only.</summary>
    public required GroupComparison? Comparison { get; init; }

    /// <summary>The marks of the adjusted figures. None if the observed count is hidden.</summary>
    public required Marks Marks { get; init; }

    /// <summary>The marks of the crude rate, which rests on all cases.</summary>
    public required Marks CrudeMarks { get; init; }

    internal IEnumerable<ResultRow> Rows()
    {
        var key = new ResultKey(Outcome, Group, Sex);
        Marks ofCounts = (Marks | CrudeMarks) & Marks.Provisional;
        Marks ofEstimates = Marks & ~Marks.Review;
        yield return new ResultRow(key, "cases", "", Cases, ofCounts);
        if (CasesOfKnownAge is { } known)
        {
            yield return new ResultRow(key, "cases-known-age", "", known, ofCounts);
        }

        yield return new ResultRow(key, "person-years", "", PersonYears, ofCounts);
        yield return new ResultRow(key, "expected", "", Expected, ofCounts);
        yield return new ResultRow(key, "rate", "exact", CrudeRate, CrudeMarks);
        yield return new ResultRow(key, "standardized-rate", "gamma", StandardizedRate, ofEstimates);
        yield return new ResultRow(key, "cumulative-risk", "gamma", CumulativeRisk, ofEstimates);
        yield return new ResultRow(key, "smr", "exact", Smr, Marks);
        foreach (ResultRow row in Comparison?.Rows(key) ?? [])
        {
            yield return row;
        }
    }
}

/// <summary>A group against the reference, as a table of those two.</summary>
public sealed record GroupComparison
{
    public required Figure Srr { get; init; }

    /// <summary>The Mantel-Haenszel rate ratio with Fieller limits.</summary>
    public required Figure RateRatio { get; init; }

    public required Figure RateRatioTestBased { get; init; }

    /// <summary>With Fieller limits.</summary>
    public required Figure EtiologicFraction { get; init; }

    public required Figure EtiologicFractionTestBased { get; init; }

    /// <summary>The Mantel-Haenszel test.</summary>
    public required TestFigure Association { get; init; }

    /// <summary>Unreliable if either side has few cases. None if the comparison is hidden.</summary>
    public required Marks Marks { get; init; }

    internal ResultRow[] Rows(ResultKey key) =>
    [
        new(key, "srr", "tiwari", Srr, Marks),
        new(key, "mh-rate-ratio", "fieller", RateRatio, Marks),
        new(key, "mh-rate-ratio", "test-based", RateRatioTestBased, Marks),
        new(key, "etiologic-fraction", "fieller", EtiologicFraction, Marks),
        new(key, "etiologic-fraction", "test-based", EtiologicFractionTestBased, Marks),
        new(key, "association", "mantel-haenszel", Association, Marks),
    ];
}
