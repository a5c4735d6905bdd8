using MathNet.Numerics;

namespace EpiReports.Statistics;

/// <summary>A test whose statistic follows a chi-square distribution, or the reason why it is undefined.</summary>
public readonly record struct ChiSquareTest
{
    private readonly double statistic;
    private readonly int degreesOfFreedom;

    internal ChiSquareTest(double statistic, int degreesOfFreedom = 1)
    {
        this.statistic = double.IsNaN(statistic) ? throw new ArgumentException("A statistic cannot be NaN.") : statistic;
        this.degreesOfFreedom = degreesOfFreedom;
    }

    private ChiSquareTest(UndefinedReason reason) => Reason = reason;

    /// <summary>The chi-square, or null if the test is undefined.</summary>
    public double? Statistic => IsDefined ? statistic : null;

    /// <summary>The degrees of freedom, or null if the test is undefined.</summary>
    public int? DegreesOfFreedom => IsDefined ? degreesOfFreedom : null;

    /// <summary>The upper tail of the chi-square distribution, or null if the test is undefined.</summary>
    public double? P => IsDefined ? UpperTail() : null;

    /// <summary>Why there is no test, or <see cref="UndefinedReason.None"/>.</summary>
    public UndefinedReason Reason { get; }

    /// <summary>Whether there is a statistic.</summary>
    public bool IsDefined => Reason == UndefinedReason.None;

    /// <summary>The statistic, degrees of freedom and p-value, or why there are none.</summary>
    public override string ToString() => IsDefined
        ? FormattableString.Invariant($"chi-square {statistic:G4} on {degreesOfFreedom} df, p = {P:G2}")
        : $"undefined: {Reason.Describe()}";

    internal static ChiSquareTest Undefined(UndefinedReason reason) => new(reason);

    /// <summary>The test of one degree of freedom that a score is zero.</summary>
    internal static ChiSquareTest OfScore(double score, double variance) =>
        variance > 0 ? new ChiSquareTest(score * score / variance) : Undefined(UndefinedReason.NoVariation);

    private double UpperTail() => degreesOfFreedom == 1
        ? SpecialFunctions.Erfc(Math.Sqrt(statistic / 2))
        : GammaDistribution.UpperTail(degreesOfFreedom / 2.0, statistic / 2);
}
