using MathNet.Numerics.Distributions;

namespace EpiReports.Statistics;

/// <summary>The two-sided confidence of an interval, from 0.5 up to but not including 1.</summary>
public sealed record ConfidenceLevel
{
    /// <summary>Creates a level from a proportion such as 0.95.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 0.5, or 1 or more.</exception>
    public ConfidenceLevel(double value)
    {
        if (!IsValid(value))
        {
            throw new ArgumentOutOfRangeException(nameof(value), value, "Confidence must be at least 0.5 and below 1.");
        }

        Value = value;
        Tail = (1 - value) / 2;
        Z = -Normal.InvCDF(0, 1, Tail);
    }

    /// <summary>The customary 95%.</summary>
    public static ConfidenceLevel NinetyFive { get; } = new(0.95);

    /// <summary>The confidence as a proportion.</summary>
    public double Value { get; }

    /// <summary>The probability in each tail, α/2.</summary>
    public double Tail { get; }

    /// <summary>The exact normal quantile at 1 − α/2.</summary>
    public double Z { get; }

    /// <summary>Whether a proportion can be a confidence level.</summary>
    public static bool IsValid(double value) => value is >= 0.5 and < 1;
}
