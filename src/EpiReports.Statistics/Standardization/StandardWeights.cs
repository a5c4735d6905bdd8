namespace EpiReports.Statistics;

/// <summary>Where the weights come from when a cohort's levels are standardized without an outside standard (Walker).</summary>
public enum StandardWeights
{
    /// <summary>The persons or person-years of all levels but the reference.</summary>
    Exposed,

    /// <summary>The persons or person-years of the reference.</summary>
    Unexposed,

    /// <summary>The persons or person-years of all levels.</summary>
    Total,

    /// <summary>The same weight for every stratum that is not empty.</summary>
    Equal,

    /// <summary>One over the summed variances of the levels' risks or rates; 0 if that sum is 0 or a level is absent.</summary>
    InverseVariance,
}
