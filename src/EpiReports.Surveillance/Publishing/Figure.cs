namespace EpiReports.Surveillance.Publishing;

/// <summary>
/// A count or an estimate that has passed disclosure control. A hidden figure holds no numbers at all.
/// Only a <see cref="Disclosure.Basis"/> makes one, so every figure has declared the counts that it rests on.
/// </summary>
public readonly struct Figure
{
    private readonly double value;
    private readonly double lower;
    private readonly double upper;
    private readonly bool isShown;

    internal Figure(double? value, double? lower, double? upper, string? reason)
    {
        this.value = value ?? double.NaN;
        this.lower = lower ?? double.NaN;
        this.upper = upper ?? double.NaN;
        isShown = true;
        Reason = reason;
    }

    /// <summary>Withheld to protect a small count. The default figure is hidden, so a forgotten one discloses nothing.</summary>
    public bool IsHidden => !isShown;

    /// <summary>Null if hidden or undefined. It may be infinite.</summary>
    public double? Value => Shown(value);

    /// <summary>Null for a count, and if hidden or undefined. Infinite if there is no limit.</summary>
    public double? Lower => Shown(lower);

    /// <inheritdoc cref="Lower"/>
    public double? Upper => Shown(upper);

    /// <summary>Why the value or its limits are undefined or unbounded, as a phrase for a footnote.</summary>
    public string? Reason { get; }

    private double? Shown(double number) => isShown && !double.IsNaN(number) ? number : null;
}

/// <summary>A chi-square test that has passed disclosure control.</summary>
public readonly struct TestFigure
{
    private readonly Figure statistic;

    internal TestFigure(Figure statistic, int? degreesOfFreedom, double? p)
    {
        this.statistic = statistic;
        DegreesOfFreedom = degreesOfFreedom;
        P = p;
    }

    public bool IsHidden => statistic.IsHidden;

    /// <summary>Null if hidden or undefined, as are the other two numbers.</summary>
    public double? Statistic => statistic.Value;

    public int? DegreesOfFreedom { get; }

    public double? P { get; }

    /// <summary>Why the test is undefined.</summary>
    public string? Reason => statistic.Reason;
}
