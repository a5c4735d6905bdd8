using EpiReports.Files.Tables.Cells;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Catalogue;

namespace EpiReports.Files.Strata;

/// <summary>Takes out the rows of a table that only add up its other rows, so that no case is counted twice.</summary>
internal sealed class TotalRows
{
    private readonly bool hasStrata;
    private readonly bool hasLevels;
    private readonly Func<string, bool> isLevel;

    private TotalRows(CountRow[] rows, Func<string, bool> isLevel)
    {
        this.isLevel = isLevel;
        hasStrata = Array.Exists(rows, row => !MayMarkTotal(row.Stratum));
        hasLevels = Array.Exists(rows, row => row.Exposure is { } level && !MayMarkTotal(level));
    }

    public static bool MayMarkTotal(string label) => label.Length == 0 || TotalWords.IsTotal(label);

    /// <param name="rows">The rows of one analysis.</param>
    /// <param name="isLevel">Whether an exposure that is called a total is a level in its own right.</param>
    /// <param name="placeOf">Names the place of a faulty row.</param>
    /// <exception cref="BadInputException">A label is missing, or a total is not the sum of its rows.</exception>
    public static CountRow[] Remove(CountRow[] rows, Func<string, bool> isLevel, Func<CountRow, string> placeOf)
    {
        var totals = new TotalRows(rows, isLevel);
        CountRow[] details = Array.FindAll(rows, row => !totals.IsTotal(row));
        foreach (CountRow row in details.Where(row => row.Stratum == "" || row.Exposure == ""))
        {
            string column = row.Stratum == "" ? CountColumns.Stratum : CountColumns.Exposure;
            throw new BadInputException(placeOf(row), $"The {column} is empty. Repeat it on every row.");
        }

        if (details.Length < rows.Length)
        {
            totals.CheckSums(rows, details, placeOf);
        }

        return details;
    }

    private bool IsTotal(CountRow row) =>
        (hasStrata && TotalWords.IsTotal(row.Stratum)) || (row.Exposure is { Length: > 0 } && SumsLevels(row));

    private bool SumsLevels(CountRow row) => hasLevels && MayMarkTotal(row.Exposure!) && !isLevel(row.Exposure!);

    private void CheckSums(CountRow[] rows, CountRow[] details, Func<CountRow, string> placeOf)
    {
        ILookup<string?, double> byStratum = details.ToLookup(string? (row) => row.Stratum, row => row.Cases);
        ILookup<string?, double> byLevel = details.ToLookup(row => row.Exposure, row => row.Cases);
        foreach (CountRow row in rows.Where(IsTotal))
        {
            IEnumerable<double> parts = (byStratum.Contains(row.Stratum), byLevel.Contains(row.Exposure)) switch
            {
                (true, _) => byStratum[row.Stratum],
                (_, true) => byLevel[row.Exposure],
                _ => details.Select(detail => detail.Cases),
            };
            if (parts.Sum() != row.Cases)
            {
                throw new BadInputException(
                    placeOf(row),
                    $"This row looks like a total, but it has {row.Cases} cases and its parts have {parts.Sum()}. "
                        + "Remove it, or give it another name if it is no total.");
            }
        }
    }
}
