using EpiReports.Files.Import.Layout;
using EpiReports.Files.Tables.Cells;

namespace EpiReports.Files.Import.Totals;

/// <summary>
/// Finds the columns of totals in a layout that keeps its columns. The name alone is not enough: a cohort's table has cases and
/// their total, and one office calls every value "Total".
/// </summary>
internal sealed class TotalColumns
{
    private readonly List<ImportedColumn> measures;
    private readonly bool hasSexes;
    private readonly List<(ImportedColumn Total, List<ImportedColumn> Parts)> totals = [];

    public TotalColumns(IEnumerable<ImportedColumn> columns, bool keepTotals)
    {
        measures = [.. columns.Where(column => column.Sum is not null)];
        hasSexes = measures.Count(column => column.Name.Split('_').Any(Words.IsSex)) > 1;
        foreach (ImportedColumn column in keepTotals ? [] : measures)
        {
            if (((hasSexes ? PartsByName(column) : null) ?? PartsBySum(column)) is { } parts)
            {
                totals.Add((column, parts));
            }
        }
    }

    public bool IsTotal(string name) => totals.Exists(column => column.Total.Name == name);

    public IEnumerable<string> Notes()
    {
        if (hasSexes)
        {
            yield return "The sexes keep a column each. --across sex gives each a row instead, as a report needs.";
        }

        foreach (var (total, parts) in totals)
        {
            string verdict = AddUp(parts, total)
                ? "Its parts add up to it."
                : $"It sums to {total.Sum:#,0.###} and its parts to {parts.Sum(part => part.Sum):#,0.###}.";
            yield return $"Left out the column {total.Name}, a total. {verdict}";
        }
    }

    private static bool AddUp(List<ImportedColumn> parts, ImportedColumn total) =>
        TotalCheck.Agree(total.Sum!.Value, parts.Sum(part => part.Sum!.Value));

    /// <summary>The parts of persons_rate end in _rate, and those of deutsche_insgesamt start with deutsche_.</summary>
    private List<ImportedColumn>? PartsByName(ImportedColumn total)
    {
        string[] words = total.Name.Split('_');
        var (whole, first, last) = (Words.IsBothSexes(total.Name), Words.IsBothSexes(words[0]), Words.IsBothSexes(words[^1]));
        List<ImportedColumn> parts = measures.FindAll(column => column != total && column.Name.Split('_') is var other
            && ((whole && Words.IsSex(column.Name))
                || (words.Length > 1 && first && other.AsSpan(1).SequenceEqual(words.AsSpan(1)))
                || (words.Length > 1 && last && other.AsSpan(..^1).SequenceEqual(words.AsSpan(..^1)) && !first)));
        return parts.Count > 1 ? parts : null;
    }

    /// <summary>North, South and Total, where the first two make the third.</summary>
    private List<ImportedColumn>? PartsBySum(ImportedColumn total)
    {
        List<ImportedColumn> others = measures.FindAll(column => column != total);
        bool areGroups = others.Count > 1 && !others.Exists(column => Words.NamesCount(column.Name));
        return TotalWords.IsTotal(total.Name) && areGroups && AddUp(others, total) ? others : null;
    }
}
