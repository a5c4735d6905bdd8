namespace EpiReports.Statistics;

/// <summary>
/// The risks or rates of a cohort's levels under one set of weights, with normal limits. A level that is absent from a stratum
/// of positive weight has none.
/// </summary>
public sealed class StandardizedLevels
{
    private readonly StratifiedTable table;
    private readonly double[] weights;
    private readonly double totalWeight;

    internal StandardizedLevels(StratifiedTable table, StandardWeights standard)
    {
        this.table = table;
        weights = [.. Enumerable.Range(0, table.StratumCount).Select(stratum => Weight(standard, stratum))];
        totalWeight = weights.Sum();
    }

    /// <summary>The standardized risk or rate of a level. Level 0 is the reference.</summary>
    public Estimate Of(int exposure, ConfidenceLevel level)
    {
        var (value, variance, missing) = Sum(exposure);
        return missing == UndefinedReason.None ? WaldLimits.Plain(value, variance, level) : Estimate.Undefined(missing);
    }

    /// <summary>A level's standardized risk or rate less the reference's.</summary>
    public Estimate Difference(int exposure, ConfidenceLevel level)
    {
        var (index, reference, missing) = Pair(exposure);
        return missing == UndefinedReason.None
            ? WaldLimits.Plain(index.Value - reference.Value, index.Variance + reference.Variance, level)
            : Estimate.Undefined(missing);
    }

    /// <summary>A level's standardized risk or rate over the reference's, with log limits.</summary>
    public Estimate Ratio(int exposure, ConfidenceLevel level)
    {
        var (index, reference, missing) = Pair(exposure);
        var ratio = new Quotient(index.Value, reference.Value, missing);
        return WaldLimits.Log(ratio, index.LogVariance + reference.LogVariance, level);
    }

    private double Weight(StandardWeights standard, int stratum)
    {
        IEnumerable<Counts> levels = Enumerable.Range(0, table.LevelCount).Select(exposure => table[exposure, stratum]);
        return standard switch
        {
            StandardWeights.Exposed => levels.Skip(1).Sum(counts => counts.Denominator),
            StandardWeights.Unexposed => table[0, stratum].Denominator,
            StandardWeights.Total => table.StratumTotal(stratum).Denominator,
            StandardWeights.Equal => table.StratumTotal(stratum).IsPresent ? 1 : 0,
            StandardWeights.InverseVariance => levels.Sum(Variance) is > 0 and var sum ? 1 / sum : 0,
            _ => throw new ArgumentOutOfRangeException(nameof(standard)),
        };
    }

    /// <summary>Infinite for an absent level, which gives its stratum an inverse-variance weight of 0.</summary>
    private double Variance(Counts counts) =>
        counts.IsPresent ? table.UnitVariance(counts.Rate) / counts.Denominator : double.PositiveInfinity;

    private (Mean Index, Mean Reference, UndefinedReason Missing) Pair(int exposure)
    {
        Mean index = Sum(exposure), reference = Sum(0);
        return (index, reference, index.Missing == UndefinedReason.None ? reference.Missing : index.Missing);
    }

    private Mean Sum(int exposure)
    {
        if (totalWeight == 0)
        {
            return new Mean(0, 0, UndefinedReason.TooFewStrata);
        }

        double value = 0, variance = 0;
        for (int k = 0; k < weights.Length; k++)
        {
            if (weights[k] == 0)
            {
                continue;
            }

            Counts counts = table[exposure, k];
            if (!counts.IsPresent)
            {
                return new Mean(0, 0, UndefinedReason.MissingRate);
            }

            double share = weights[k] / totalWeight;
            value += share * counts.Rate;
            variance += share * share * Variance(counts);
        }

        return new Mean(value, variance, UndefinedReason.None);
    }

    private readonly record struct Mean(double Value, double Variance, UndefinedReason Missing)
    {
        public double LogVariance => Variance / (Value * Value);
    }
}
