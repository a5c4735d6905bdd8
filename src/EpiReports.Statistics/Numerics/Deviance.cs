namespace EpiReports.Statistics;

/// <summary>The building block of every likelihood-ratio statistic.</summary>
internal static class Deviance
{
    /// <summary>o·ln(o/e) − (o − e), with 0·ln 0 = 0. Near o = e a series keeps the digits (Loader 2000).</summary>
    public static double Half(double observed, double expected)
    {
        if (observed == 0)
        {
            return expected;
        }

        double v = (observed - expected) / (observed + expected);
        if (Math.Abs(v) > 0.1)
        {
            return (observed * Math.Log(observed / expected)) - observed + expected;
        }

        double series = 0;
        for (int odd = 17; odd >= 3; odd -= 2)
        {
            series = (series + (1.0 / odd)) * v * v;
        }

        return v * (observed - expected + (2 * observed * series));
    }
}
