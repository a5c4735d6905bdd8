namespace EpiReports.Statistics.Tests;

internal static class Near
{
    public static ConfidenceLevel NinetyFive => ConfidenceLevel.NinetyFive;

    public static void Relative(double expected, double? actual, double tolerance)
    {
        Assert.NotNull(actual);
        Assert.Equal(expected, actual.Value, Math.Abs(expected) * tolerance);
    }

    /// <summary>Checks the value and limits as they would be printed.</summary>
    public static void Printed(double value, double lower, double upper, Estimate actual, int decimals)
    {
        double? Round(double? number) => number is null ? null : Math.Round(number.Value, decimals);

        Assert.Equal((value, lower, upper), (Round(actual.Value), Round(actual.Lower), Round(actual.Upper)));
    }
}
