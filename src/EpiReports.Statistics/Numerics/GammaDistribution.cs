using MathNet.Numerics;

namespace EpiReports.Statistics;

/// <summary>
/// Tails and quantiles of the gamma distribution with scale 1. Math.NET's own quantile throws on ordinary input, such as
/// shape 15,465 at 0.995, so its tails are inverted here. Quantiles are good to 1e-12 relative.
/// </summary>
internal static class GammaDistribution
{
    /// <summary>Above this shape Math.NET's series needs thousands of terms, and loses digits.</summary>
    private const double LargeShape = 100_000;

    public static double LowerTail(double shape, double x) => shape switch
    {
        0 => 1,
        > LargeShape => Temme(shape, x, side: -1),
        _ => SpecialFunctions.GammaLowerRegularized(shape, x),
    };

    public static double UpperTail(double shape, double x) => shape switch
    {
        0 => 0,
        > LargeShape => Temme(shape, x, side: 1),
        _ => SpecialFunctions.GammaUpperRegularized(shape, x),
    };

    /// <summary>The quantile at α/2.</summary>
    public static double LowerQuantile(double shape, ConfidenceLevel level) => Quantile(shape, level.Tail, -level.Z);

    /// <summary>The quantile at 1 − α/2.</summary>
    public static double UpperQuantile(double shape, ConfidenceLevel level) => Quantile(shape, level.Tail, level.Z);

    /// <summary>Wilson and Hilferty's (1931) cube-root approximation to the quantile at a normal deviate.</summary>
    public static double WilsonHilferty(double shape, double z)
    {
        double root = 1 - (1 / (9 * shape)) + (z / (3 * Math.Sqrt(shape)));
        return shape * root * root * root;
    }

    /// <summary>
    /// Temme's (1979) uniform expansion of the upper tail (side 1) or the lower (side −1), to the term in 1/shape.
    /// </summary>
    private static double Temme(double shape, double x, int side)
    {
        double exponent = Math.Min(Deviance.Half(shape, x), 800);
        double eta = Math.CopySign(Math.Sqrt(2 * exponent / shape), x - shape);
        double series = (-1.0 / 3) + (eta * ((1.0 / 12) - (eta * ((2.0 / 135) - (eta / 864))))) - (1 / (540 * shape));
        double normal = SpecialFunctions.Erfc(side * eta * Math.Sqrt(shape / 2)) / 2;
        return Math.Max(0, normal + (side * series * Math.Exp(-exponent) / Math.Sqrt(Math.Tau * shape)));
    }

    private static double Quantile(double shape, double tail, double z)
    {
        if (shape == 0)
        {
            return 0;
        }

        return shape >= 100 + (20 * z * z) ? CornishFisher(shape, z) : Refine(shape, tail, z);
    }

    /// <summary>Fisher and Cornish's (1960) expansion in powers of 1/√shape, whose next term is below 1e-12 of the sum.</summary>
    private static double CornishFisher(double shape, double z)
    {
        double root = Math.Sqrt(shape);
        double s = z * z;
        double sum = -z * ((((((3753 * s) + 4353) * s) - 289517) * s) - 289717) / 146966400;
        sum = (sum / root) + (((((((12 * s) - 243) * s) - 923) * s) + 1472) / 204120);
        sum = (sum / root) + (z * ((((9 * s) + 256) * s) - 433) / 38880);
        sum = (sum / root) - (((((3 * s) + 7) * s) - 16) / 810);
        sum = (sum / root) + (z * (s - 7) / 36);
        sum = (sum / root) + ((s - 1) / 3);
        return shape + (z * root) + sum;
    }

    private static double Refine(double shape, double tail, double z)
    {
        double logGamma = SpecialFunctions.GammaLn(shape);

        // Near zero the lower tail is x^shape / Γ(shape + 1), which bounds the quantile from below.
        double floor = Math.Exp((Math.Log((z < 0 ? tail : 1 - tail) * shape) + logGamma) / shape);
        if (floor < 1e-13)
        {
            return floor;
        }

        double x = Math.Max(floor, shape > 1 + (z * z) ? CornishFisher(shape, z) : WilsonHilferty(shape, z));
        for (int step = 0; step < LogConcaveTail.MostSteps; step++)
        {
            double area = z < 0 ? LowerTail(shape, x) : UpperTail(shape, x);
            double density = Math.Exp((shape * Math.Log(x)) - x - logGamma);
            double miss = Math.Log(area / tail);
            double slope = z < 0 ? density / area : -density / area;
            x *= Math.Exp(Math.Clamp(LogConcaveTail.Step(miss, slope, shape - x), -1, 1));
            if (Math.Abs(miss) < LogConcaveTail.LastMiss)
            {
                return x;
            }
        }

        throw new ArithmeticException("The gamma quantile did not converge.");
    }
}
