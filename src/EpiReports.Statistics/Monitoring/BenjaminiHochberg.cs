namespace EpiReports.Statistics;

/// <summary>Benjamini and Hochberg's (1995) control of the false discovery rate over a family of tests.</summary>
public static class BenjaminiHochberg
{
    /// <summary>The largest p-value that passes: a test passes if its own is at most this. Null if none does.</summary>
    /// <param name="pValues">The whole family, in any order.</param>
    /// <param name="falseDiscoveryRate">The share of false alarms to allow among the tests that pass, such as 0.05.</param>
    public static double? Threshold(ReadOnlySpan<double> pValues, double falseDiscoveryRate)
    {
        Require.Positive(falseDiscoveryRate);
        var candidates = new List<double>();
        foreach (double p in pValues)
        {
            Require.NotNegative(p, nameof(pValues));
            if (p <= falseDiscoveryRate)
            {
                candidates.Add(p);
            }
        }

        candidates.Sort();
        for (int rank = candidates.Count; rank > 0; rank--)
        {
            if (candidates[rank - 1] <= falseDiscoveryRate * rank / pValues.Length)
            {
                return candidates[rank - 1];
            }
        }

        return null;
    }
}
