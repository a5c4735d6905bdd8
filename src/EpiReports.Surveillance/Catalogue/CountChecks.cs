using EpiReports.Statistics;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Surveillance.Catalogue;

/// <summary>The rules that rows of counts must keep, and the words for breaking them.</summary>
internal sealed class CountChecks(Design design, Func<CountRow, string> placeOf)
{
    /// <summary>Whole numbers are exact in a double up to 9e15, and products of four such numbers still fit.</summary>
    private const double Largest = 1e15;

    private const double Smallest = 1e-15;
    private const int MostLevelsNamed = 10;

    private string SizeColumn => CountColumns.SizeOf(design);

    private bool HasPersonTime => design is Design.Registry or Design.PersonTime;

    public BadInputException Fault(CountRow row, string problem) => new(placeOf(row), problem);

    public Counts CountsOf(in CountRow row)
    {
        Number(in row, CountColumns.Cases, row.Cases, whole: true);
        Number(in row, SizeColumn, row.Size, whole: !HasPersonTime);
        if (HasPersonTime && row.Cases > 0 && row.Size == 0)
        {
            throw Fault(row, $"{Describe(row)} has cases but no person-years. Give them, or merge it with another stratum.");
        }

        if (design == Design.ClosedCohort && row.Cases > row.Size)
        {
            throw Fault(row, $"{Describe(row)} has more cases than its total. The total counts all persons, cases included.");
        }

        return new Counts(row.Cases, design == Design.CaseControl ? row.Cases + row.Size : row.Size);
    }

    public void Number(in CountRow row, string column, double value, bool whole)
    {
        if (!(value is 0 or (>= Smallest and <= Largest)) || (whole && !double.IsInteger(value)))
        {
            throw BadNumber(row, column, value);
        }
    }

    public BadInputException Repeated(ReadOnlySpan<CountRow> rows, int index)
    {
        CountRow row = rows[index];
        CountRow first = Array.Find(rows.ToArray(), other => other.Stratum == row.Stratum && other.Exposure == row.Exposure);
        string earlier = first.Line > 0 ? $", first on line {first.Line}" : "";
        return Fault(row, $"{Describe(row)} is given twice{earlier}. Add the rows up, or give each its own stratum.");
    }

    public void Levels(ReadOnlySpan<CountRow> rows, List<string?> labels, Counts[][] levels)
    {
        for (int level = 0; level < levels.Length; level++)
        {
            if (!HasDenominator(levels[level]))
            {
                throw EmptyLevel(rows.ToArray(), labels, labels[level]);
            }
        }

        if (design == Design.CaseControl && levels.Length == 1)
        {
            throw Fault(rows[0], "Every row has the same exposure. A case-control study needs two or more levels to compare.");
        }
    }

    private static bool HasDenominator(Counts[] strata)
    {
        foreach (Counts counts in strata)
        {
            if (counts.Denominator > 0)
            {
                return true;
            }
        }

        return false;
    }

    private static string Describe(CountRow row) =>
        row.Exposure is null ? $"Stratum '{row.Stratum}'" : $"Stratum '{row.Stratum}' with exposure '{row.Exposure}'";

    private BadInputException BadNumber(CountRow row, string column, double value) => Fault(row, value switch
    {
        < 0 => $"{column} is negative. Give zero or more.",
        > Largest or double.NaN => $"{column} is above 10^15. Check the value.",
        < Smallest => $"{column} is below 10^-15 but not zero. Check the value.",
        _ => $"{column} is not a whole number. Give a count, not a rate or a weighted figure.",
    });

    private BadInputException EmptyLevel(CountRow[] rows, List<string?> labels, string? label)
    {
        int first = Array.FindIndex(rows, row => row.Exposure == label);
        if (first >= 0)
        {
            string what = design == Design.CaseControl ? "cases or controls" : SizeColumn;
            string who = label is null ? "The table" : $"Exposure '{label}'";
            return Fault(rows[first], $"{who} has no {what} in any stratum. Fill them in, or remove its rows.");
        }

        string known = string.Join(", ", labels.Skip(1).Take(MostLevelsNamed).Select(other => $"'{other}'"));
        string cure = rows[0].Exposure is null ? "Add an exposure column." : $"Choose one that is there: {known}.";
        return Fault(rows[0], $"The reference '{label}' is not an exposure level. {cure}");
    }
}
