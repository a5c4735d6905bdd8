namespace EpiReports.Surveillance.Catalogue;

/// <summary>The optional columns by stratum. One that is absent or wholly empty is null.</summary>
internal sealed record StratumColumns(
    double[]? Weights, double[]? ReferenceRates, double[]? Widths, double[]? SourceCases, double[]? SourcePersonYears)
{
    public static StratumColumns None { get; } = new(null, null, null, null, null);

    public static StratumColumns From(ReadOnlySpan<CountRow> rows, CountGrid grid, CountChecks check)
    {
        foreach (ref readonly CountRow row in rows)
        {
            if (row.Values is not null)
            {
                return Gather(rows.ToArray(), grid, check);
            }
        }

        return None;
    }

    private static StratumColumns Gather(CountRow[] rows, CountGrid grid, CountChecks check)
    {
        var columns = new StratumColumns(
            Column(CountColumns.Weight, values => values.Weight),
            Column(CountColumns.ReferenceRate, values => values.ReferenceRate),
            Column(CountColumns.Width, values => values.Width),
            Column(CountColumns.SourceCases, values => values.SourceCases),
            Column(CountColumns.SourcePersonYears, values => values.SourcePersonYears));
        if (columns.SourceCases is null != columns.SourcePersonYears is null)
        {
            throw check.Fault(rows[0], "Only one of source_cases and source_person_years is given. Give both, or neither.");
        }

        int timeless = Array.FindIndex(rows, row => row.Values?.SourcePersonYears == 0);
        return timeless < 0
            ? columns
            : throw check.Fault(rows[timeless], "source_person_years is zero. Give the person-years that the cases arose in.");

        double[]? Column(string name, Func<StratumValues, double?> pick)
        {
            double?[] values = Array.ConvertAll(rows, row => row.Values is null ? null : pick(row.Values));
            return Array.Exists(values, value => value is not null) ? ByStratum(name, values, rows, grid, check) : null;
        }
    }

    private static double[] ByStratum(string name, double?[] values, CountRow[] rows, CountGrid grid, CountChecks check)
    {
        var byStratum = new List<double>(grid.Strata.Count);
        for (int i = 0; i < rows.Length; i++)
        {
            double value =
                values[i] ?? throw check.Fault(rows[i], $"{name} is empty here but not in other rows. Fill it in every row.");
            check.Number(in rows[i], name, value, whole: name == CountColumns.SourceCases);
            if (grid.StratumOf(i) == byStratum.Count)
            {
                byStratum.Add(value);
            }
            else if (byStratum[grid.StratumOf(i)] != value)
            {
                throw check.Fault(
                    rows[i], $"{name} differs between the rows of stratum '{rows[i].Stratum}'. Give them all the same value.");
            }
        }

        return [.. byStratum];
    }
}
