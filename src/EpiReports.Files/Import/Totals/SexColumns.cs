using EpiReports.Files.Import.Layout;

namespace EpiReports.Files.Import.Totals;

/// <summary>
/// A column for each sex, and beside them perhaps one for both, which is a total. Alone, "Total" is just a name.
/// </summary>
internal sealed class SexColumns
{
    private readonly List<ImportedColumn> sexes;
    private readonly List<ImportedColumn> totals;

    public SexColumns(List<ImportedColumn> columns, bool keepTotals)
    {
        List<ImportedColumn> numbers = columns.FindAll(column => column.Sum is not null);
        sexes = numbers.FindAll(column => Words.IsSex(column.Name.Split('_')[0]));
        HashSet<string> measures = [.. sexes.CountBy(Measure).Where(measure => measure.Value > 1).Select(measure => measure.Key)];
        sexes.RemoveAll(column => !measures.Contains(Measure(column)));
        totals = keepTotals ? [] : numbers.FindAll(column => measures.Any(measure => IsBothSexesOf(column.Name, measure)));
    }

    public bool IsTotal(string name) => totals.Exists(column => column.Name == name);

    public IEnumerable<string> Notes()
    {
        if (sexes.Count > 0)
        {
            yield return "The sexes keep a column each. --across sex gives each a row instead, as a report needs.";
        }

        foreach (ImportedColumn total in totals)
        {
            List<ImportedColumn> parts = sexes.FindAll(sex => IsBothSexesOf(total.Name, Measure(sex)));
            double sum = parts.Sum(sex => sex.Sum!.Value);
            string verdict = TotalCheck.Agree(total.Sum!.Value, sum)
                ? "The sexes add up to it."
                : $"It sums to {total.Sum:#,0.###} and the sexes to {sum:#,0.###}.";
            yield return $"Left out the column {total.Name}, a total. {verdict}";
        }
    }

    /// <summary>What follows the sex in a name: "_rate" in males_rate.</summary>
    private static string Measure(ImportedColumn column) => column.Name.IndexOf('_') is > 0 and int gap ? column.Name[gap..] : "";

    private static bool IsBothSexesOf(string name, string measure) =>
        name.EndsWith(measure, StringComparison.Ordinal) && Words.IsBothSexes(name[..^measure.Length]);
}
