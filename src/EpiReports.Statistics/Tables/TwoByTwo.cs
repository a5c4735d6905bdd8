namespace EpiReports.Statistics;

/// <summary>One stratum in the papers' notation: A cases among N1 exposed, and C among N0 of the reference.</summary>
internal readonly record struct TwoByTwo(double A, double N1, double C, double N0)
{
    public TwoByTwo(Counts exposed, Counts reference)
        : this(exposed.Cases, exposed.Denominator, reference.Cases, reference.Denominator)
    {
    }

    public double B => N1 - A;

    public double D => N0 - C;

    public double N => N1 + N0;

    /// <summary>All cases.</summary>
    public double T => A + C;

    public double R1 => A / N1;

    public double R0 => C / N0;

    public bool HasBoth => N1 > 0 && N0 > 0;

    /// <summary>The stratum with the two levels exchanged.</summary>
    public TwoByTwo Swapped => new(C, N0, A, N1);

    /// <summary>N1·N0/N, the weight of the Mantel-Haenszel estimators.</summary>
    public double Weight => N1 * N0 / N;

    /// <summary>The exposed cases less those expected if there were no effect.</summary>
    public double Excess => ((A * N0) - (C * N1)) / N;
}
