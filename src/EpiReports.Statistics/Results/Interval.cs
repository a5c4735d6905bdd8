namespace EpiReports.Statistics;

/// <summary>
/// Confidence limits: bounded, unbounded (a limit is infinite) or undefined (both are null, with a reason). Never NaN.
/// </summary>
public readonly record struct Interval
{
    private readonly double lower;
    private readonly double upper;

    /// <summary>Creates an interval. Either limit may be infinite.</summary>
    /// <exception cref="ArgumentException">A limit is NaN.</exception>
    public Interval(double lower, double upper)
    {
        if (double.IsNaN(lower) || double.IsNaN(upper))
        {
            throw new ArgumentException("A confidence limit cannot be NaN.");
        }

        this.lower = lower;
        this.upper = upper;
    }

    private Interval(UndefinedReason reason) => Reason = reason;

    /// <summary>The lower limit, or null if the interval is undefined.</summary>
    public double? Lower => IsDefined ? lower : null;

    /// <summary>The upper limit, or null if the interval is undefined.</summary>
    public double? Upper => IsDefined ? upper : null;

    /// <summary>Why there are no limits, or <see cref="UndefinedReason.None"/>.</summary>
    public UndefinedReason Reason { get; }

    /// <summary>Whether there are limits, finite or not.</summary>
    public bool IsDefined => Reason == UndefinedReason.None;

    /// <summary>Whether there are limits and both are finite.</summary>
    public bool IsBounded => IsDefined && double.IsFinite(lower) && double.IsFinite(upper);

    /// <summary>Every value that a ratio can take.</summary>
    internal static Interval AnyRatio => new(0, double.PositiveInfinity);

    /// <summary>An interval that the data do not give.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The reason is <see cref="UndefinedReason.None"/>.</exception>
    public static Interval Undefined(UndefinedReason reason) => reason == UndefinedReason.None
        ? throw new ArgumentOutOfRangeException(nameof(reason), "An undefined interval needs a reason.")
        : new Interval(reason);

    /// <summary>Whether a value lies within the limits, ends included. False if the interval is undefined.</summary>
    public bool Contains(double value) => IsDefined && lower <= value && value <= upper;

    /// <summary>The limits to four significant digits, or why there are none.</summary>
    public override string ToString() =>
        IsDefined ? FormattableString.Invariant($"{lower:G4} to {upper:G4}") : $"no limits: {Reason.Describe()}";

    internal Interval Times(double factor) => IsDefined ? new Interval(lower * factor, upper * factor) : this;

    /// <summary>Carries both limits through an increasing function.</summary>
    internal Interval Transform(Func<double, double> increasing) =>
        IsDefined ? new Interval(increasing(lower), increasing(upper)) : this;

    internal Interval Clip(double least, double most) =>
        IsDefined ? new Interval(Math.Clamp(lower, least, most), Math.Clamp(upper, least, most)) : this;
}
