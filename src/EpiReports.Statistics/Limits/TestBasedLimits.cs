namespace EpiReports.Statistics;

/// <summary>
/// Miettinen's limits, which take the standard error from the Mantel-Haenszel chi-square. They hold only near no effect.
/// </summary>
internal static class TestBasedLimits
{
    /// <summary>Below this a chi-square, or a distance from the null value, is rounding error.</summary>
    public const double Negligible = 1e-12;

    /// <summary>Miettinen 1976, eq. 22.</summary>
    public static Estimate Ratio(Quotient ratio, ChiSquareTest test, ConfidenceLevel level)
    {
        if (!ratio.IsInterior)
        {
            return ratio.WithoutLimits(UndefinedReason.ZeroCell);
        }

        return ratio.With(AroundZero(Math.Log(ratio.Value), test, level).Transform(Math.Exp));
    }

    /// <summary>Miettinen 1976, eq. 24.</summary>
    public static Estimate Difference(double value, ChiSquareTest test, ConfidenceLevel level) =>
        new(value, AroundZero(value, test, level));

    /// <summary>Miettinen 1976, eqs. 25 and 26, for a fraction from 0 to 1.</summary>
    public static Estimate Fraction(double value, ChiSquareTest test, ConfidenceLevel level)
    {
        if (Math.Abs(value) <= Negligible)
        {
            return new Estimate(0, Interval.Undefined(UndefinedReason.NoAssociation));
        }

        if (value < 0)
        {
            return Estimate.Undefined(UndefinedReason.OppositeDirection);
        }

        if (value >= 1 - Negligible)
        {
            return new Estimate(value, Interval.Undefined(UndefinedReason.ZeroCell));
        }

        Interval limits = AroundZero(-Math.Log(1 - value), test, level).Transform(x => 1 - Math.Exp(-x));
        return new Estimate(value, limits.Clip(0, 1));
    }

    /// <summary>Why a test cannot give limits, or None if it can.</summary>
    public static UndefinedReason Obstacle(ChiSquareTest test) =>
        test.Statistic <= Negligible ? UndefinedReason.NoAssociation : test.Reason;

    /// <summary>value·(1 ± z/χ), on a scale where no effect is zero: Miettinen 1976, eq. A.3.</summary>
    private static Interval AroundZero(double value, ChiSquareTest test, ConfidenceLevel level)
    {
        if (test.Statistic is not (> Negligible and double chiSquare))
        {
            return Interval.Undefined(Obstacle(test));
        }

        if (Math.Abs(value) <= Negligible)
        {
            return Interval.Undefined(UndefinedReason.NoAssociation);
        }

        double margin = Math.Abs(value) * level.Z / Math.Sqrt(chiSquare);
        return new Interval(value - margin, value + margin);
    }
}
