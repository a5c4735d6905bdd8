namespace EpiReports.Statistics;

/// <summary>What one exposure level contributes to one stratum.</summary>
/// <param name="Cases">The cases.</param>
/// <param name="Denominator">
/// Person-years or persons; in a case-control study, cases plus controls. Zero if the level is absent from the stratum.
/// </param>
public readonly record struct Counts(double Cases, double Denominator)
{
    internal bool IsPresent => Denominator > 0;

    internal double Rate => Cases / Denominator;

    internal double NonCases => Denominator - Cases;

    internal Counts Plus(Counts other) => new(Cases + other.Cases, Denominator + other.Denominator);
}
