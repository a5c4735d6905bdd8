namespace EpiReports.Statistics;

/// <summary>A weighted sum of stratum rates, Σu·x with u = weight/person-years, and the sums that its limits need.</summary>
internal readonly record struct WeightedRate(
    double Value,
    double Variance,
    double Cases,
    double LargestUnit,
    double MeanUnit,
    double MeanSquaredUnit,
    UndefinedReason Missing)
{
    public bool IsMissing => Missing != UndefinedReason.None;

    /// <summary>The value with one average case added: Tiwari, Clegg and Zou 2006.</summary>
    public double TiwariValue => Value + MeanUnit;

    public double TiwariVariance => Variance + MeanSquaredUnit;

    /// <summary>Sums over the strata of positive weight. Each weight is multiplied by the scale.</summary>
    public static WeightedRate Sum(
        ReadOnlySpan<double> cases, ReadOnlySpan<double> personYears, ReadOnlySpan<double> weights, double scale)
    {
        Require.SameLength(cases.Length, personYears.Length);
        Require.SameLength(cases.Length, weights.Length);
        double value = 0, variance = 0, total = 0, largest = 0, units = 0, squares = 0;
        int used = 0, empty = 0;
        for (int k = 0; k < cases.Length; k++)
        {
            Require.CasesInPersonTime(cases[k], personYears[k]);
            Require.NotNegative(weights[k], nameof(weights));
            if (weights[k] == 0 || personYears[k] == 0)
            {
                empty += weights[k] > 0 ? 1 : 0;
                continue;
            }

            double unit = weights[k] * scale / personYears[k];
            value += unit * cases[k];
            variance += unit * unit * cases[k];
            total += cases[k];
            largest = Math.Max(largest, unit);
            units += unit;
            squares += unit * unit;
            used++;
        }

        if (used == 0 || empty > 0)
        {
            return new WeightedRate { Missing = used == 0 ? UndefinedReason.NoPopulation : UndefinedReason.MissingRate };
        }

        return new WeightedRate(value, variance, total, largest, units / used, squares / used, UndefinedReason.None);
    }

    /// <summary>Fay and Feuer 1997: the upper limit allows for one more case in the stratum where it weighs most.</summary>
    public Estimate Gamma(ConfidenceLevel level) => Gamma(Value + LargestUnit, Variance + (LargestUnit * LargestUnit), level);

    public Estimate Gamma(double upperMean, double upperVariance, ConfidenceLevel level)
    {
        if (IsMissing)
        {
            return Estimate.Undefined(Missing);
        }

        double lower = Value == 0 ? 0 : Variance / Value * GammaDistribution.LowerQuantile(Value * Value / Variance, level);
        double upper = upperVariance / upperMean * GammaDistribution.UpperQuantile(upperMean * upperMean / upperVariance, level);
        return new Estimate(Value, new Interval(lower, upper));
    }
}
