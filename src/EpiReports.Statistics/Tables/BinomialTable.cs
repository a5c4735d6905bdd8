namespace EpiReports.Statistics;

/// <summary>A table that counts persons, and so has an odds ratio: a closed cohort or a case-control study.</summary>
public abstract class BinomialTable : StratifiedTable
{
    private protected BinomialTable(TwoByTwo[] strata)
        : base(strata)
    {
    }

    private protected BinomialTable(Counts[][] levels, int[]? exposedLevels)
        : base(levels, exposedLevels)
    {
    }
}
