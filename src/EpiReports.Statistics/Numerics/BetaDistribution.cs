using MathNet.Numerics;

namespace EpiReports.Statistics;

/// <summary>
/// Tails and quantiles of the beta distribution, in terms of the odds x/(1 − x) so that neither end loses digits.
/// Math.NET's version subtracts log-gammas, which leaves four digits of one case among 10^10 persons.
/// </summary>
internal static class BetaDistribution
{
    private const int MostTerms = 10_000_000;

    /// <summary>The probability below the given odds. It is 1 if a is 0, and 0 if b is 0.</summary>
    public static double LowerTail(double a, double b, double odds)
    {
        if (a == 0 || b == 0)
        {
            return a == 0 ? 1 : 0;
        }

        return odds == 0 ? 0 : Math.Exp(Evaluate(a, b, odds).LogTail);
    }

    /// <summary>The odds of the quantile at α/2. Those at 1 − α/2 are the reciprocal with a and b exchanged.</summary>
    public static double LowerOdds(double a, double b, ConfidenceLevel level)
    {
        if (a == 0)
        {
            return 0;
        }

        double paulson = Paulson(2 * b, 2 * a, level.Z);
        double odds = a / b / (paulson is > 0 and < 1e6 ? paulson : 1);
        double logTail = Math.Log(level.Tail);
        for (int step = 0; step < LogConcaveTail.MostSteps; step++)
        {
            var (logArea, logDensity) = Evaluate(a, b, odds);
            double miss = logArea - logTail;
            double move = LogConcaveTail.Step(miss, Math.Exp(logDensity - logArea), (a - (b * odds)) / (1 + odds));
            odds *= Math.Exp(Math.Clamp(move, -10, 10));
            if (Math.Abs(miss) < LogConcaveTail.LastMiss)
            {
                return odds;
            }
        }

        throw new ArithmeticException("The beta quantile did not converge.");
    }

    /// <summary>Paulson's approximation to the upper quantile of F: Sato 1990, eq. 7, corrected.</summary>
    public static double Paulson(double numeratorDf, double denominatorDf, double z)
    {
        double a = 2 / (9 * numeratorDf);
        double b = 2 / (9 * denominatorDf);
        double divisor = ((1 - b) * (1 - b)) - (b * z * z);
        if (divisor <= 0)
        {
            return double.PositiveInfinity;
        }

        double spread = Math.Sqrt((a * divisor) + (b * (1 - a) * (1 - a)));
        double root = (((1 - a) * (1 - b)) + (z * spread)) / divisor;
        return root * root * root;
    }

    /// <summary>The logarithms of the lower tail and of the logit's density, x^a·y^b / B(a, b).</summary>
    private static (double LogTail, double LogDensity) Evaluate(double a, double b, double odds)
    {
        double x = 1 / (1 + (1 / odds));
        double y = 1 / (1 + odds);
        double logDensity = LogDensity(a, b, x, y);
        double logTail = odds < (a + 1) / (b + 1)
            ? logDensity - Math.Log(ContinuedFraction(a, b, x, y))
            : Math.Log(1 - (Math.Exp(logDensity) / ContinuedFraction(b, a, y, x)));
        return (logTail, logDensity);
    }

    /// <summary>Loader's (2000) saddle-point form, in which no large terms cancel.</summary>
    private static double LogDensity(double a, double b, double x, double y)
    {
        double n = a + b;
        double stirling = StirlingError(n) - StirlingError(a) - StirlingError(b);
        return stirling - Deviance.Half(a, n * x) - Deviance.Half(b, n * y) + (0.5 * Math.Log(a * b / (Math.Tau * n)));
    }

    /// <summary>ln n! less Stirling's approximation to it.</summary>
    private static double StirlingError(double n)
    {
        if (n < 15)
        {
            return SpecialFunctions.GammaLn(n + 1) - ((n + 0.5) * Math.Log(n)) + n - Constants.LogSqrt2Pi;
        }

        double s = 1 / (n * n);
        return ((1.0 / 12) - (s * ((1.0 / 360) - (s * ((1.0 / 1260) - (s / 1680)))))) / n;
    }

    /// <summary>DiDonato and Morris's (1992) continued fraction for density/tail, by Lentz's method.</summary>
    private static double ContinuedFraction(double a, double b, double x, double y)
    {
        double gap = (a * y) - (b * x) + 1;
        double value = a * gap / (a + 1);
        double c = value;
        double d = 0;
        for (int m = 1; m < MostTerms; m++)
        {
            double below = a + (2 * m) - 1;
            double shared = m * (b - m) * x / below;
            double numerator = (a + m - 1) * (a + b + m - 1) * shared * x / below;
            double denominator = m + shared + ((a + m) * (gap + (m * (1 + y))) / (below + 2));
            d = 1 / (denominator + (numerator * d));
            c = denominator + (numerator / c);
            value *= c * d;
            if (Math.Abs((c * d) - 1) < 1e-14)
            {
                return value;
            }
        }

        throw new ArithmeticException("The incomplete beta function did not converge.");
    }
}
