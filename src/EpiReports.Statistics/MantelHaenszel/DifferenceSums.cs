namespace EpiReports.Statistics;

/// <summary>The sums of a Mantel-Haenszel difference U/H. The variance of U at a true difference θ is θP + Q.</summary>
/// <param name="U">The excess cases.</param>
/// <param name="H">The sum of the weights.</param>
/// <param name="P">The part of the variance that grows with θ.</param>
/// <param name="Q">The variance at θ = 0.</param>
/// <param name="Variance">The variance of U from the observed risks or rates.</param>
internal readonly record struct DifferenceSums(double U, double H, double P, double Q, double Variance)
{
    public double? Value => H > 0 ? U / H : null;

    private static Estimate NoSharedStrata => Estimate.Undefined(UndefinedReason.NoSharedStrata);

    public static DifferenceSums Of(StratifiedTable table)
    {
        double u = 0, h = 0, p = 0, q = 0, variance = 0;
        foreach (TwoByTwo x in table.Strata)
        {
            if (x.HasBoth)
            {
                var (slope, atNull) = table.CountsPersons ? RiskTerms(x) : RateTerms(x);
                u += x.Excess;
                h += x.Weight;
                p += slope;
                q += atNull;
                variance += x.Weight * x.Weight * table.DifferenceVariance(x);
            }
        }

        return new DifferenceSums(u, h, p, q, variance);
    }

    /// <summary>Sato 1990, eq. 19.</summary>
    public Estimate GreenlandRobins(ConfidenceLevel level) =>
        Value is double value ? WaldLimits.Plain(value, Variance / (H * H), level) : NoSharedStrata;

    /// <summary>Sato 1990, eq. 20.</summary>
    public Estimate Fieller(ConfidenceLevel level, bool corrected)
    {
        if (Value is not double value)
        {
            return NoSharedStrata;
        }

        double k = corrected ? 0.5 : 0;
        return new Estimate(value, HasVarianceAt(value)
            ? new Interval(Limit((U - k) / H, -level.Z), Limit((U + k) / H, level.Z))
            : Interval.Undefined(UndefinedReason.NoVariation));
    }

    public Estimate TestBased(StratifiedTable table, ConfidenceLevel level) =>
        Value is double value ? TestBasedLimits.Difference(value, MantelHaenszel.Test(table), level) : NoSharedStrata;

    private static (double P, double Q) RateTerms(TwoByTwo x) => (x.Weight * (x.N0 - x.N1) / x.N, x.Weight * x.T / x.N);

    /// <summary>Sato, Greenland and Robins 1989.</summary>
    private static (double P, double Q) RiskTerms(TwoByTwo x)
    {
        double p = (x.N1 * x.N1 * x.C) - (x.N0 * x.N0 * x.A) + (x.N1 * x.N0 * (x.N0 - x.N1) / 2);
        return (p / (x.N * x.N), ((x.A * x.D) + (x.B * x.C)) / (2 * x.N));
    }

    private bool HasVarianceAt(double difference) => (difference * P) + Q > 1e-12 * Q;

    private double Limit(double centre, double z)
    {
        if (!HasVarianceAt(centre))
        {
            return centre;
        }

        double shift = z * z * P / (2 * H * H);
        double spread = z * z * ((centre * P) + Q) / (H * H);

        // The two roots lie on either side of the centre, and their distances from it multiply to the spread.
        double farther = Math.Abs(shift) + Math.Sqrt((shift * shift) + spread);
        return centre + Math.CopySign(shift * z > 0 ? farther : spread / farther, z);
    }
}
