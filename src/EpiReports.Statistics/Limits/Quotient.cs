namespace EpiReports.Statistics;

/// <summary>A point estimate that is one sum over another, and so may be 0, ∞ or undefined.</summary>
/// <param name="Numerator">The sum above the line.</param>
/// <param name="Denominator">The sum below it.</param>
/// <param name="Missing">Why the sums could not be formed at all, if so.</param>
internal readonly record struct Quotient(double Numerator, double Denominator, UndefinedReason Missing = UndefinedReason.None)
{
    public bool IsMissing => Missing != UndefinedReason.None;

    public bool IsDefined => !IsMissing && (Numerator != 0 || Denominator != 0);

    /// <summary>Whether the value is neither 0, ∞ nor undefined.</summary>
    public bool IsInterior => !IsMissing && Numerator != 0 && Denominator != 0;

    public double Value => Numerator / Denominator;

    public double? ValueOrNull => IsDefined ? Value : null;

    /// <summary>Why there is no value, where there is none.</summary>
    public UndefinedReason Reason => IsMissing ? Missing : UndefinedReason.NoCases;

    public Estimate With(Interval interval) => IsDefined ? new Estimate(Value, interval) : new Estimate(interval, Reason);

    public Estimate WithoutLimits(UndefinedReason reason) => With(Interval.Undefined(IsDefined ? reason : Reason));
}
