using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace EpiReports.Statistics;

/// <summary>Checks of the numbers that callers pass in.</summary>
internal static class Require
{
    public static void Count(double value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (value < 0 || !double.IsInteger(value))
        {
            Refuse(name, value, "A count must be a whole number, zero or more.");
        }
    }

    public static void NotNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (value < 0 || !double.IsFinite(value))
        {
            Refuse(name, value, "The value must be finite, and zero or more.");
        }
    }

    public static void Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (value <= 0 || !double.IsFinite(value))
        {
            Refuse(name, value, "The value must be finite and above zero.");
        }
    }

    public static void Between(
        double value, double least, double most, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!(least <= value && value <= most))
        {
            Refuse(name, value, FormattableString.Invariant($"The value must be from {least} to {most}."));
        }
    }

    public static void CasesInPersonTime(double cases, double personYears)
    {
        Count(cases);
        NotNegative(personYears);
        if (cases > 0 && personYears == 0)
        {
            Refuse(nameof(cases), cases, "There can be no cases without person-years.");
        }
    }

    public static void CasesAmongPersons(double cases, double persons)
    {
        Count(cases);
        Count(persons);
        if (cases > persons)
        {
            Refuse(nameof(cases), cases, "There can be no more cases than persons.");
        }
    }

    public static void SameLength(int first, int second)
    {
        if (first != second)
        {
            throw new ArgumentException($"The lists must be equally long, but have {first} and {second} items.");
        }
    }

    [DoesNotReturn]
    private static void Refuse(string name, double value, string rule) =>
        throw new ArgumentOutOfRangeException(name, value, rule);
}
