using EpiReports.Files.Tables.Cells;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Catalogue;

namespace EpiReports.Files.Strata;

/// <summary>Takes out the rows of a table that only add up its other rows, so that no case is counted twice.</summary>
internal static class TotalRows
{
    public static bool MayMarkTotal(string? label) => label is not null && (label.Length == 0 || TotalWords.IsTotal(label));

    /// <param name="rows">The rows of one analysis.</param>
    /// <param name="isLevel">Whether an exposure that is called a total is a level in its own right.</param>
    /// <param name="placeOf">Names the place of a faulty row.</param>
    /// <exception cref="BadInputException">A label is missing, or a total is not the sum of its rows.</exception>
    public static CountRow[] Remove(CountRow[] rows, Predicate<string?> isLevel, Func<CountRow, string> placeOf)
    {
        HashSet<string?> strata = TotalsAmong(rows, row => row.Stratum, row => row.Exposure);
        HashSet<string?> levels = TotalsAmong(rows, row => row.Exposure, row => row.Stratum);
        levels.RemoveWhere(isLevel);
        bool IsTotal(CountRow row) => strata.Contains(row.Stratum) || levels.Contains(row.Exposure);

        CountRow[] details = Array.FindAll(rows, row => !IsTotal(row));
        int blank = Array.FindIndex(details, row => row.Stratum == "" || row.Exposure == "");
        if (blank >= 0)
        {
            string column = details[blank].Stratum == "" ? CountColumns.Stratum : CountColumns.Exposure;
            throw new BadInputException(placeOf(details[blank]), $"The {column} is empty. Repeat it on every row.");
        }

        CheckSums(Array.FindAll(rows, IsTotal), details, placeOf);
        return details;
    }

    /// <summary>
    /// "Both" or "all" may well be a level of its own, so such a word counts only where the denominators add up.
    /// </summary>
    private static HashSet<string?> TotalsAmong(CountRow[] rows, Func<CountRow, string?> labelOf, Func<CountRow, string?> otherOf)
    {
        CountRow[] inner = Array.FindAll(rows, row => !MayMarkTotal(otherOf(row)));
        ILookup<string?, double> sizes = (inner.Length > 0 ? inner : rows).ToLookup(labelOf, row => row.Size);
        double[] parts = [.. sizes.Where(label => !MayMarkTotal(label.Key)).Select(label => label.Sum())];
        bool AddsUp(string label) => parts.Length > 1 && Math.Abs(sizes[label].Sum() - parts.Sum()) < parts.Sum() / 100;

        bool IsTotal(string label) =>
            TotalWords.IsTotal(label) && (label.Contains("total", StringComparison.OrdinalIgnoreCase) || AddsUp(label));

        return parts.Length > 0 ? [.. rows.Select(labelOf).OfType<string>().Distinct().Where(IsTotal)] : [];
    }

    private static void CheckSums(CountRow[] totals, CountRow[] details, Func<CountRow, string> placeOf)
    {
        ILookup<string, double> byStratum = details.ToLookup(row => row.Stratum, row => row.Cases);
        ILookup<string?, double> byLevel = details.ToLookup(row => row.Exposure, row => row.Cases);
        foreach (CountRow total in totals)
        {
            IEnumerable<double> parts = (byStratum.Contains(total.Stratum), byLevel.Contains(total.Exposure)) switch
            {
                (true, _) => byStratum[total.Stratum],
                (_, true) => byLevel[total.Exposure],
                _ => details.Select(row => row.Cases),
            };
            if (parts.Sum() != total.Cases)
            {
                throw new BadInputException(
                    placeOf(total),
                    $"This row looks like a total, but it has {total.Cases} cases and its parts have {parts.Sum()}. "
                        + "Remove it, or give it another name if it is no total.");
            }
        }
    }
}
