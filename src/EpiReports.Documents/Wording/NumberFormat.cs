using System.Globalization;

namespace EpiReports.Documents.Wording;

/// <summary>How one kind of number is printed. It never gives NaN, an exponent, the infinity sign or a negative zero.</summary>
/// <param name="Decimals">After scaling.</param>
/// <param name="Scale">100 for per cent, or the person-years in the unit of rates.</param>
/// <param name="Suffix">Follows each number.</param>
internal sealed record NumberFormat(int Decimals, double Scale = 1, string Suffix = "")
{
    public const string Dash = "–";
    public const string NoUpperLimit = "no\u00A0upper\u00A0limit";
    public const string NoLowerLimit = "no\u00A0lower\u00A0limit";

    private readonly string pattern = $"N{Decimals}";

    public static NumberFormat Whole { get; } = new(0);

    /// <summary>Whether zero is a value like any other, rather than "none".</summary>
    public bool MayBeNegative { get; init; }

    /// <summary>Whether positive numbers get a plus sign.</summary>
    public bool Signed { get; init; }

    /// <summary>The number as it is printed, in the printed unit.</summary>
    public double Printed(double value) => Math.Round(value * Scale, Decimals, MidpointRounding.AwayFromZero) + 0.0;

    /// <summary>The number in its own unit, with no more digits than are printed. Charts and sentences start from this.</summary>
    public double Round(double value) => Printed(value) / Scale;

    public string Text(double value)
    {
        if (!double.IsFinite(value))
        {
            return double.IsNaN(value) ? Dash : "infinite";
        }

        double printed = Printed(value);
        string sign = printed < 0 ? "−" : Signed && printed > 0 ? "+" : "";
        return string.Concat(sign, Math.Abs(printed).ToString(pattern, CultureInfo.InvariantCulture), Suffix);
    }

    /// <summary>As <see cref="Text"/>, but "&lt;0.1" where a zero would wrongly say that there is none.</summary>
    public string TextAboveZero(double value) =>
        !MayBeNegative && value > 0 && Printed(value) == 0 ? $"<{Text(Math.Pow(10, -Decimals) / Scale)}" : Text(value);

    /// <summary>"1.28 to 1.99", or "0.99 to no upper limit".</summary>
    public string Interval(double lower, double upper) => (double.IsInfinity(lower), double.IsInfinity(upper)) switch
    {
        (true, true) => "no limits",
        (true, false) => $"{NoLowerLimit} to {Text(upper)}",
        (false, true) => $"{Text(lower)} to {NoUpperLimit}",
        _ => string.Concat(Text(lower), " to ", Text(upper)),
    };
}
