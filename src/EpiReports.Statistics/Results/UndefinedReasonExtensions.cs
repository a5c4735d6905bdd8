namespace EpiReports.Statistics;

/// <summary>Puts an <see cref="UndefinedReason"/> into words.</summary>
public static class UndefinedReasonExtensions
{
    /// <summary>A short English phrase in lower case, to follow "not computed:". Empty if nothing is undefined.</summary>
    public static string Describe(this UndefinedReason reason) => reason switch
    {
        UndefinedReason.NoPopulation => "no population",
        UndefinedReason.NoCases => "no cases",
        UndefinedReason.NoExpectedCases => "no cases expected",
        UndefinedReason.MissingRate => "a stratum that it needs has no population",
        UndefinedReason.NoSharedStrata => "no stratum holds both groups",
        UndefinedReason.ZeroCell => "a count that the method needs is zero",
        UndefinedReason.NoVariation => "the outcome does not vary within any stratum",
        UndefinedReason.NoAssociation => "the groups do not differ",
        UndefinedReason.OppositeDirection => "the effect is in the other direction",
        UndefinedReason.TooFewStrata => "too few strata carry information",
        UndefinedReason.InfiniteScore => "a stratum has no cases, or only cases",
        _ => "",
    };
}
