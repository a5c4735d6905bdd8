namespace EpiReports.Surveillance.FollowUp;

/// <summary>
/// Gathers breaks in rising order, without repeats. Sorting numbers with LINQ would do the same, but is compiled only when
/// it first runs, and that takes as long as following 100,000 people.
/// </summary>
internal sealed class BreakSet
{
    public double[] Values { get; private set; } = [];

    public void Add(double value)
    {
        int below = Breaks.BandOf(Values, value);
        if (below >= 0 && Values[below] == value)
        {
            return;
        }

        double[] more = new double[Values.Length + 1];
        Array.Copy(Values, more, below + 1);
        more[below + 1] = value;
        Array.Copy(Values, below + 1, more, below + 2, Values.Length - below - 1);
        Values = more;
    }

    public void Add(IReadOnlyList<double> values)
    {
        for (int i = 0; i < values.Count; i++)
        {
            Add(values[i]);
        }
    }
}
