namespace EpiReports.Statistics;

/// <summary>The test that the risk or rate rises, or falls, with the level of exposure.</summary>
public static class ExposureTrend
{
    /// <summary>Mantel's (1963) stratified test, with the scores 0, 1, 2, … in the table's order of levels.</summary>
    public static ChiSquareTest Mantel(StratifiedTable table) =>
        Mantel(table, [.. Enumerable.Range(0, table.LevelCount).Select(level => (double)level)]);

    /// <summary>Mantel's (1963) stratified test, with a score such as the dose for each level.</summary>
    /// <exception cref="ArgumentException">There is not one score for each level.</exception>
    public static ChiSquareTest Mantel(StratifiedTable table, ReadOnlySpan<double> scores)
    {
        Require.SameLength(table.LevelCount, scores.Length);
        double sum = 0, variance = 0;
        for (int k = 0; k < table.StratumCount; k++)
        {
            Counts all = table.StratumTotal(k);
            double mean = 0;
            for (int level = 0; level < scores.Length; level++)
            {
                mean += scores[level] * (table[level, k].Denominator / all.Denominator);
            }

            if (all.Cases == 0 || (table.CountsPersons && all.NonCases == 0))
            {
                continue;
            }

            double perSquare = all.Rate * (table.CountsPersons ? all.NonCases / (all.Denominator - 1) : 1);
            for (int level = 0; level < scores.Length; level++)
            {
                double centred = scores[level] - mean;
                sum += centred * table[level, k].Cases;
                variance += perSquare * table[level, k].Denominator * centred * centred;
            }
        }

        return ChiSquareTest.OfScore(sum, variance);
    }
}
