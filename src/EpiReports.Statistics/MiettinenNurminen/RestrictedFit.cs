namespace EpiReports.Statistics;

/// <summary>
/// A stratum's most likely risks or rates R1 and R0 when the contrast is held at θ (Miettinen and Nurminen 1985, Appendix I).
/// Q is 1 − R for a risk, kept apart for its digits, and 1 for a rate, so that R·Q is the unit variance of both.
/// </summary>
internal readonly record struct RestrictedFit(double R1, double Q1, double R0, double Q0)
{
    private const int MostSteps = 200;

    private RestrictedFit Swapped => new(R0, Q0, R1, Q1);

    public static RestrictedFit Of(Contrast contrast, TwoByTwo x, double theta) => contrast switch
    {
        Contrast.RateDifference => theta < 0 ? RateDifference(x.Swapped, -theta).Swapped : RateDifference(x, theta),
        Contrast.RateRatio => RateRatio(x, theta),
        Contrast.RiskDifference => theta < 0 ? RiskDifference(x.Swapped, -theta).Swapped : RiskDifference(x, theta),
        Contrast.RiskRatio => RiskRatio(x, theta),
        _ => OddsRatio(x, theta),
    };

    /// <summary>The variance of r1 − multiplier·r0.</summary>
    public double Variance(TwoByTwo x, double multiplier) => (R1 * Q1 / x.N1) + (multiplier * multiplier * R0 * Q0 / x.N0);

    /// <summary>The variance of the exposed cases given the stratum's margins, under a fit that keeps those margins.</summary>
    public double ConditionalVariance(TwoByTwo x) => 1 / ((1 / (x.N1 * R1 * Q1)) + (1 / (x.N0 * R0 * Q0)));

    /// <summary>
    /// The exposed cases less those fitted, under a fit that keeps the margins. The smallest cell gives the most digits.
    /// </summary>
    public double Residual(TwoByTwo x, bool persons)
    {
        double a = x.N1 * R1, c = x.N0 * R0;
        double b = persons ? x.N1 * Q1 : double.PositiveInfinity;
        double d = persons ? x.N0 * Q0 : double.PositiveInfinity;
        if (Math.Min(a, c) <= Math.Min(b, d))
        {
            return a <= c ? x.A - a : c - x.C;
        }

        return b <= d ? b - x.B : x.D - d;
    }

    /// <summary>Miettinen and Nurminen 1985, eq. 38.</summary>
    public double Deviance(TwoByTwo x) =>
        BinomialLimits.DevianceAt(x.A, x.B, R1, Q1) + BinomialLimits.DevianceAt(x.C, x.D, R0, Q0);

    /// <summary>The positive root of the quadratic before Sato 1990, eq. 8, for θ ≥ 0.</summary>
    private static RestrictedFit RateDifference(TwoByTwo x, double theta)
    {
        double surplus = x.T - (x.N * theta);
        double root = Math.Sqrt((surplus * surplus) + (4 * x.N * x.C * theta));
        double r0 = surplus >= 0 ? (surplus + root) / (2 * x.N) : 2 * x.C * theta / (root - surplus);
        return new RestrictedFit(r0 + theta, 1, r0, 1);
    }

    private static RestrictedFit RateRatio(TwoByTwo x, double theta)
    {
        double r0 = x.T / ((x.N1 * theta) + x.N0);
        return new RestrictedFit(theta * r0, 1, r0, 1);
    }

    /// <summary>Miettinen and Nurminen 1985, eq. 12, in a form in which nothing cancels.</summary>
    private static RestrictedFit RiskRatio(TwoByTwo x, double theta)
    {
        double p = theta * (x.N1 + x.C);
        double q = x.N0 + x.A;
        double root = Math.Sqrt(((p - q) * (p - q)) + (4 * theta * x.B * x.D));
        double r0 = 2 * x.T / (p + q + root);
        double r1 = theta * r0;
        double q0 = r0 < 0.5 ? 1 - r0 : SmallComplement(x, theta, root);
        double q1 = r1 < 0.5 ? 1 - r1 : SmallComplement(x.Swapped, 1 / theta, root / theta);
        return new RestrictedFit(r1, q1, r0, q0);
    }

    /// <summary>Eq. 12 solved for 1 − R0, which comes out as exactly 0 where the risk is held at 1.</summary>
    private static double SmallComplement(TwoByTwo x, double theta, double root)
    {
        double linear = ((theta - 1) * x.N) + (theta * x.D) + x.B;
        return linear >= 0 ? (linear + root) / (2 * theta * x.N) : 2 * x.D * (1 - theta) / (root - linear);
    }

    /// <summary>Miettinen and Nurminen 1985, eq. 13, solved for each of the four cells.</summary>
    private static RestrictedFit OddsRatio(TwoByTwo x, double theta) => new(
        FittedCell(x.N1, x.N0, x.T, theta) / x.N1,
        FittedCell(x.N1, x.N0, x.N - x.T, 1 / theta) / x.N1,
        FittedCell(x.N0, x.N1, x.T, 1 / theta) / x.N0,
        FittedCell(x.N0, x.N1, x.N - x.T, theta) / x.N0);

    private static double FittedCell(double row, double otherRow, double column, double oddsRatio)
    {
        double near = otherRow - column;
        double far = oddsRatio * (row - column);
        double cross = (row * otherRow) + (column * (row + otherRow - column));
        double root = Math.Sqrt((near * near) + (far * far) + (2 * oddsRatio * cross));
        double linear = near + (oddsRatio * (row + column));
        return linear > 0 ? 2 * oddsRatio * row * column / (linear + root) : (root - linear) / (2 * (1 - oddsRatio));
    }

    /// <summary>
    /// For θ ≥ 0, R0 and Q1 share the room 1 − θ. The closed form (eq. 28) loses digits for small risks, so the smaller of the
    /// two is found from the likelihood equation.
    /// </summary>
    private static RestrictedFit RiskDifference(TwoByTwo x, double theta)
    {
        double room = 1 - theta;
        if (room == 0)
        {
            return new RestrictedFit(1, 0, 0, 1);
        }

        if (((x.C - x.B) / room) + ((x.A - x.D) / (1 + theta)) <= 0)
        {
            double r0 = SmallerShare(x, theta);
            return new RestrictedFit(r0 + theta, room - r0, r0, 1 - r0);
        }

        double q1 = SmallerShare(new TwoByTwo(x.D, x.N0, x.B, x.N1), theta);
        return new RestrictedFit(1 - q1, q1, room - q1, q1 + theta);
    }

    /// <summary>R0 times the likelihood's derivative is concave in R0, so Newton's steps fall steadily onto its root.</summary>
    private static double SmallerShare(TwoByTwo x, double theta)
    {
        double room = 1 - theta;
        if (x.T == 0 || (x.C == 0 && x.A <= theta * ((x.B / room) + x.D)))
        {
            return 0;
        }

        double r = Math.Min(room / 2, x.T / x.N);
        for (int step = 0; step < MostSteps; step++)
        {
            double overR1 = 1 / (r + theta), overQ1 = 1 / (room - r), overQ0 = 1 / (1 - r);
            double height = x.C + (r * ((x.A * overR1) - (x.B * overQ1) - (x.D * overQ0)));
            double slope = (x.A * theta * overR1 * overR1) - (x.B * room * overQ1 * overQ1) - (x.D * overQ0 * overQ0);
            if (height >= 0 || slope >= 0)
            {
                return r;
            }

            double next = Math.Max(r - (height / slope), r / 1000);
            if (r - next <= (1e-10 * r) + (1e-15 * Math.Min(theta, room)))
            {
                return next;
            }

            r = next;
        }

        throw new ArithmeticException("The restricted risks did not converge.");
    }
}
