namespace EpiReports.Statistics;

/// <summary>Two correlated, nearly normal sums X and Y, and Fieller's limits for the ratio of their means.</summary>
internal readonly record struct RatioMoments(double X, double Y, double VarianceX, double VarianceY, double Covariance)
{
    public RatioMoments Inverse => new(Y, X, VarianceY, VarianceX, Covariance);

    /// <summary>Takes out the variation that a sample of fixed size, which gives x to X and y to Y, does not have.</summary>
    public RatioMoments GivenSample(double x, double y, double size) => size == 0 ? this : this with
    {
        VarianceX = VarianceX - (x * x / size),
        VarianceY = VarianceY - (y * y / size),
        Covariance = Covariance - (x * y / size),
    };

    /// <summary>
    /// The smallest interval that holds all of Fieller's set {g : Ag² + Bg + C ≥ 0} within a range (Sobel 1976, section IV).
    /// When Y may be zero the set is two half-lines, and the root of the far one is no limit.
    /// </summary>
    public Interval Fieller(double least, double most, ConfidenceLevel level)
    {
        double zSquared = level.Z * level.Z;
        double a = (zSquared * VarianceY) - (Y * Y);
        double b = 2 * ((X * Y) - (zSquared * Covariance));
        double c = (zSquared * VarianceX) - (X * X);
        double discriminant = (b * b) - (4 * a * c);
        if (discriminant <= 1e-12 * b * b)
        {
            return a < 0 ? Interval.Undefined(UndefinedReason.NoVariation) : new Interval(least, most);
        }

        double q = -(b + Math.CopySign(Math.Sqrt(discriminant), b)) / 2;
        double smaller = Math.Min(q / a, c / q);
        double larger = Math.Max(q / a, c / q);
        Interval set = a < 0
            ? new Interval(smaller, larger)
            : new Interval(smaller >= least ? least : larger, larger <= most ? most : smaller);
        return set.Clip(least, most);
    }
}
