namespace EpiReports.Statistics;

/// <summary>An etiologic or preventive fraction for which Miettinen's test-based limits are the only ones.</summary>
public readonly struct TestBasedFraction
{
    private readonly Quotient fraction;
    private readonly StratifiedTable table;

    internal TestBasedFraction(Quotient fraction, StratifiedTable table)
    {
        this.fraction = fraction;
        this.table = table;
    }

    /// <summary>
    /// The fraction with its limits (Miettinen 1976, eqs. 25 and 26). Undefined if the effect is the other way.
    /// </summary>
    public Estimate TestBased(ConfidenceLevel level) => fraction.IsDefined
        ? TestBasedLimits.Fraction(fraction.Value, MantelHaenszel.Test(table), level)
        : Estimate.Undefined(fraction.Reason);

    /// <summary>1 − 1/(1 − EF): Miettinen 1976, eq. 11.</summary>
    internal static TestBasedFraction Prevented(Quotient etiologic, StratifiedTable table)
    {
        var (excess, cases, missing) = etiologic;
        return new TestBasedFraction(new Quotient(-excess, Math.Max(cases - excess, 0), missing), table);
    }
}
