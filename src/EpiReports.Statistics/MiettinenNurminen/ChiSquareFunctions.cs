namespace EpiReports.Statistics;

/// <summary>
/// Miettinen and Nurminen's (1985) statistics as functions of a trial value θ, over strata that hold both levels. The signed
/// ones fall as θ rises. An instance keeps scratch space, so it serves one thread.
/// </summary>
internal sealed class ChiSquareFunctions(Contrast contrast, TwoByTwo[] strata)
{
    private const int MostReweightings = 100;

    private readonly RestrictedFit[] fits = new RestrictedFit[strata.Length];

    private bool IsRatio => contrast is not (Contrast.RateDifference or Contrast.RiskDifference);

    private bool CountsPersons => contrast is not (Contrast.RateDifference or Contrast.RateRatio);

    /// <summary>The signed root of eq. 15, 17 or 20.</summary>
    public double Score(double theta)
    {
        Fit(theta);
        if (contrast == Contrast.OddsRatio)
        {
            return OddsScore();
        }

        double share = strata.Length == 1 ? 0.5 : SettleWeights(theta);
        double sum = 0, variance = 0;
        for (int k = 0; k < strata.Length; k++)
        {
            double weight = Weight(strata[k], share);
            sum += weight * Gap(strata[k], theta);
            variance += weight * weight * GapVariance(k, theta) * Unbiasing(strata[k]);
        }

        return Deviate(sum, variance);
    }

    /// <summary>The signed root of eq. 33. Its numerator is the slope of the profile log-likelihood.</summary>
    public double EfficientScore(double theta)
    {
        if (contrast == Contrast.OddsRatio || (contrast == Contrast.RiskDifference && Math.Abs(theta) == 1))
        {
            return Score(theta);
        }

        Fit(theta);
        double sum = 0, variance = 0;
        for (int k = 0; k < strata.Length; k++)
        {
            double gapVariance = GapVariance(k, theta);
            if (gapVariance > 0)
            {
                double weight = (IsRatio ? fits[k].R0 : 1) / gapVariance;
                sum += weight * Gap(strata[k], theta);
                variance += weight * (weight * gapVariance) * Unbiasing(strata[k]);
            }
        }

        return Deviate(sum, variance);
    }

    /// <summary>Eq. 39, which includes the heterogeneity of the strata.</summary>
    public double Deviance(double theta) => strata.Sum(x => RestrictedFit.Of(contrast, x, theta).Deviance(x));

    private static double Deviate(double sum, double variance) => sum == 0 ? 0 : sum / Math.Sqrt(variance);

    /// <summary>1/(k1/n1 + k0/n0), where only the share k1/(k1 + k0) matters.</summary>
    private static double Weight(TwoByTwo x, double share) => x.N1 * x.N0 / ((share * x.N0) + ((1 - share) * x.N1));

    private void Fit(double theta)
    {
        for (int k = 0; k < strata.Length; k++)
        {
            fits[k] = RestrictedFit.Of(contrast, strata[k], theta);
        }
    }

    private double Gap(TwoByTwo x, double theta) => IsRatio ? x.R1 - (theta * x.R0) : x.R1 - x.R0 - theta;

    private double GapVariance(int k, double theta) => fits[k].Variance(strata[k], IsRatio ? theta : 1);

    private double Unbiasing(TwoByTwo x) => CountsPersons ? x.N / (x.N - 1) : 1;

    private double OddsScore()
    {
        double sum = 0, variance = 0;
        for (int k = 0; k < strata.Length; k++)
        {
            sum += fits[k].Residual(strata[k], persons: true);
            variance += fits[k].ConditionalVariance(strata[k]) * Unbiasing(strata[k]);
        }

        return Deviate(sum, variance);
    }

    /// <summary>The weights of eqs. 16, 18, 23 and 25 depend on rates averaged with those same weights.</summary>
    private double SettleWeights(double theta)
    {
        double share = 0.5;
        for (int round = 0; round < MostReweightings; round++)
        {
            double next = Reweigh(share, theta);
            if (Math.Abs(next - share) <= 1e-13 * Math.Min(next, 1 - next) + 2e-16)
            {
                return next;
            }

            share = next;
        }

        // The rounds creep or swing, so search on from where they have got to.
        return RootFinder.OfFalling(trial => Reweigh(trial, theta) - trial, share, firstStep: 1e-3, least: 0, most: 1);
    }

    private double Reweigh(double share, double theta)
    {
        double r1 = 0, q1 = 0, r0 = 0, q0 = 0;
        for (int k = 0; k < strata.Length; k++)
        {
            double weight = Weight(strata[k], share);
            r1 += weight * fits[k].R1;
            q1 += weight * fits[k].Q1;
            r0 += weight * fits[k].R0;
            q0 += weight * fits[k].Q0;
        }

        double exposed = IsRatio ? q1 : r1 * q1;
        double reference = IsRatio ? theta * q0 : r0 * q0;
        return exposed + reference > 0 ? exposed / (exposed + reference) : share;
    }
}
