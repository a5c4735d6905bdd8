namespace EpiReports.Statistics;

/// <summary>
/// A value with its confidence limits. A ratio x/0 is infinite, and 0/0 is null with a reason. Limits can exist without a
/// value: with no cases at all, an exact interval holds every ratio.
/// </summary>
public readonly record struct Estimate
{
    private readonly double value;
    private readonly UndefinedReason valueReason;

    /// <summary>Creates an estimate whose value, finite or not, is defined.</summary>
    /// <exception cref="ArgumentException">The value is NaN.</exception>
    public Estimate(double value, Interval interval)
    {
        this.value = double.IsNaN(value) ? throw new ArgumentException("An estimate cannot be NaN.", nameof(value)) : value;
        Interval = interval;
    }

    internal Estimate(Interval interval, UndefinedReason reason)
    {
        valueReason = reason;
        Interval = interval;
    }

    /// <summary>The point estimate, or null if it is undefined.</summary>
    public double? Value => valueReason == UndefinedReason.None ? value : null;

    /// <summary>The confidence interval.</summary>
    public Interval Interval { get; }

    /// <summary>The lower limit, or null if the interval is undefined.</summary>
    public double? Lower => Interval.Lower;

    /// <summary>The upper limit, or null if the interval is undefined.</summary>
    public double? Upper => Interval.Upper;

    /// <summary>Why the value is undefined, or else why the limits are, or <see cref="UndefinedReason.None"/>.</summary>
    public UndefinedReason Reason => valueReason == UndefinedReason.None ? Interval.Reason : valueReason;

    /// <summary>An estimate with neither value nor limits.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The reason is <see cref="UndefinedReason.None"/>.</exception>
    public static Estimate Undefined(UndefinedReason reason) => new(Interval.Undefined(reason), reason);

    /// <summary>The value and limits multiplied by a positive factor, such as 100,000 for a rate.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The factor is not positive and finite.</exception>
    public Estimate Times(double factor)
    {
        Require.Positive(factor);
        Interval scaled = Interval.Times(factor);
        return Value is null ? new Estimate(scaled, valueReason) : new Estimate(value * factor, scaled);
    }

    /// <summary>The value and limits to four significant digits, such as <c>3.138 (2.014 to 4.889)</c>.</summary>
    public override string ToString() =>
        Value is null ? $"undefined: {Reason.Describe()}" : FormattableString.Invariant($"{value:G4} ({Interval})");

    /// <summary>Carries the value and limits through an increasing function.</summary>
    internal Estimate Transform(Func<double, double> increasing)
    {
        Interval limits = Interval.Transform(increasing);
        return Value is null ? new Estimate(limits, valueReason) : new Estimate(increasing(value), limits);
    }
}
