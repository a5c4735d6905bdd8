namespace EpiReports.Statistics;

/// <summary>Turns a chi-square function into an estimate, where it is zero, and limits, where it first reaches z².</summary>
internal sealed class InvertedTest
{
    private readonly Contrast contrast;
    private readonly TwoByTwo[] strata;
    private readonly ChiSquareFunctions functions;

    /// <summary>The Mantel-Haenszel estimate, which starts the search and decides when a ratio is 0, ∞ or undefined.</summary>
    private readonly Quotient guess;

    /// <summary>About one standard error, on the scale of the search.</summary>
    private readonly double step;

    public InvertedTest(Contrast contrast, StratifiedTable table)
    {
        this.contrast = contrast;
        strata = Array.FindAll(table.Strata, x => x.HasBoth);
        functions = new ChiSquareFunctions(contrast, strata);
        if (IsRatio)
        {
            guess = (contrast == Contrast.OddsRatio ? MantelHaenszelSums.OfOdds(table) : MantelHaenszelSums.OfRates(table)).Ratio;
            step = Math.Sqrt((1 / (strata.Sum(x => x.A) + 1)) + (1 / (strata.Sum(x => x.C) + 1)));
        }
        else
        {
            var sums = DifferenceSums.Of(table);
            guess = new Quotient(sums.U, sums.H, strata.Length == 0 ? UndefinedReason.NoSharedStrata : UndefinedReason.None);
            step = Math.Sqrt(sums.Variance + 0.25) / sums.H;
        }
    }

    private bool IsRatio => contrast is not (Contrast.RateDifference or Contrast.RiskDifference);

    private double Edge => contrast == Contrast.RiskDifference ? 1 : double.MaxValue;

    public Estimate Score(ConfidenceLevel level) => Invert(functions.Score, level);

    public Estimate EfficientScore(ConfidenceLevel level) =>
        HasInfiniteScore() ? Estimate.Undefined(UndefinedReason.InfiniteScore) : Invert(functions.EfficientScore, level);

    public Estimate LikelihoodRatio(ConfidenceLevel level)
    {
        if (!guess.IsDefined)
        {
            return WithoutInformation();
        }

        double best = MostLikely();
        double least = LeastDeviance(best);
        return Limits(best, SignedRoot, level);

        double SignedRoot(double theta) => Math.CopySign(Math.Sqrt(Math.Max(functions.Deviance(theta) - least, 0)), best - theta);
    }

    public ChiSquareTest ScoreTest(double theta) => Test(theta, () => Math.Pow(functions.Score(theta), 2));

    public ChiSquareTest EfficientScoreTest(double theta) => HasInfiniteScore()
        ? ChiSquareTest.Undefined(UndefinedReason.InfiniteScore)
        : Test(theta, () => Math.Pow(functions.EfficientScore(theta), 2));

    public ChiSquareTest LikelihoodRatioTest(double theta) =>
        Test(theta, () => Math.Max(functions.Deviance(theta) - LeastDeviance(MostLikely()), 0));

    private ChiSquareTest Test(double theta, Func<double> statistic)
    {
        if (IsRatio)
        {
            Require.Positive(theta);
        }

        Require.Between(theta, -Edge, Edge);
        return guess.IsDefined ? new ChiSquareTest(statistic()) : ChiSquareTest.Undefined(guess.Reason);
    }

    /// <summary>Miettinen and Nurminen 1985 warn of these strata at the end of Appendix II.</summary>
    private bool HasInfiniteScore() => Array.Exists(strata, x => x.T == x.N || (x.T == 0 && !IsRatio));

    /// <summary>A ratio of 0 or ∞ fits every stratum perfectly.</summary>
    private double LeastDeviance(double best) => IsRatio && !guess.IsInterior ? 0 : functions.Deviance(best);

    private Estimate WithoutInformation() => guess.IsMissing ? Estimate.Undefined(guess.Missing) : guess.With(Interval.AnyRatio);

    private Estimate Invert(Func<double, double> deviate, ConfidenceLevel level) =>
        guess.IsDefined ? Limits(Zero(deviate), deviate, level) : WithoutInformation();

    /// <summary>
    /// In tiny strata the likelihood can have a flat top. Its middle does not depend on which level is the reference.
    /// </summary>
    private double MostLikely()
    {
        const double Level = 1e-9;
        double from = Zero(theta => functions.EfficientScore(theta) - Level);
        double to = Zero(theta => functions.EfficientScore(theta) + Level);
        if (from == to)
        {
            return from;
        }

        return IsRatio ? Math.Sqrt(from * to) : (from + to) / 2;
    }

    private double Zero(Func<double, double> deviate)
    {
        if (IsRatio && (strata.Length == 1 || !guess.IsInterior))
        {
            return guess.Value;
        }

        if (strata is [TwoByTwo only])
        {
            return only.R1 - only.R0;
        }

        // A likelihood can peak in a corner at no effect, which a search only comes close to.
        double root = Solve(deviate, guess.Value);
        double noEffect = IsRatio ? 1 : 0;
        return Math.Abs(root - noEffect) < 1e-12 * step ? noEffect : root;
    }

    private Estimate Limits(double value, Func<double, double> deviate, ConfidenceLevel level)
    {
        double lower = IsRatio && value == 0 ? 0 : Solve(theta => deviate(theta) - level.Z, value);
        double upper = double.IsPositiveInfinity(value) ? value : Solve(theta => deviate(theta) + level.Z, value);
        return new Estimate(value, new Interval(Math.Min(lower, value), Math.Max(upper, value)));
    }

    private double Solve(Func<double, double> falling, double start) => IsRatio
        ? RootFinder.OfRatio(falling, start, step)
        : RootFinder.OfFalling(falling, Math.Clamp(start, -Edge, Edge), step, -Edge, Edge);
}
