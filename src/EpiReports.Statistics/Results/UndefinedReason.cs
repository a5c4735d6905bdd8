namespace EpiReports.Statistics;

/// <summary>Why the data give no value, no limits or no test.</summary>
public enum UndefinedReason
{
    /// <summary>Nothing is undefined.</summary>
    None,

    /// <summary>There are no persons or person-years.</summary>
    NoPopulation,

    /// <summary>There are no cases.</summary>
    NoCases,

    /// <summary>No cases are expected, so there is nothing to divide by.</summary>
    NoExpectedCases,

    /// <summary>Standardization needs the rate of a stratum in which a group has no population.</summary>
    MissingRate,

    /// <summary>No stratum holds both groups.</summary>
    NoSharedStrata,

    /// <summary>The method divides by, or takes the logarithm of, a count that is zero.</summary>
    ZeroCell,

    /// <summary>The variance is zero: in each stratum nobody is a case, or everybody is.</summary>
    NoVariation,

    /// <summary>Test-based limits do not exist when the groups do not differ at all.</summary>
    NoAssociation,

    /// <summary>An etiologic fraction was asked of a protective exposure, or a preventive fraction of a harmful one.</summary>
    OppositeDirection,

    /// <summary>Too few strata, groups or years carry information.</summary>
    TooFewStrata,

    /// <summary>The efficient score is infinite in a stratum where nobody, or everybody, is a case.</summary>
    InfiniteScore,
}
