using EpiReports.Surveillance.Ages;

namespace EpiReports.Files.Tables.Layout;

/// <summary>
/// Finds the rows that name the columns: the last ones, before the data, that have words or an axis for numbers.
/// </summary>
internal static class HeaderGuess
{
    private const int MostRows = 8;

    /// <summary>The index of the header's last row, or -1.</summary>
    public static int LastRow(List<SampleRow> rows, BodyShape body)
    {
        if (!body.HasValues)
        {
            return rows.FindIndex(row => row.Filled > 0 && row.Extent >= body.Extent);
        }

        int header = -1;
        for (int i = 0; i < rows.Count; i++)
        {
            SampleRow row = rows[i];
            bool named = header >= 0 && header == i - 1 && NamesEveryColumn(rows[header], body);
            bool isHeader = body.HasWordsForValues(row)
                ? !named || !IsSpoiltData(row)
                : (!named || (row[0] == "" && Numbers(row, body).Count == row.Filled)) && IsAxis(rows, i, body);
            if (isHeader || (header >= 0 && NamesLabelsOnly(row)) || (named && SaysNoUnits(row)))
            {
                header = i;
            }
            else if (header >= 0 && body.IsData(row) && row.Extent >= body.Extent)
            {
                break;
            }
        }

        return header;
    }

    /// <summary>The last row, and those right above it that span its columns, such as the sexes over the ages.</summary>
    public static List<SampleRow> Rows(List<SampleRow> rows, int last)
    {
        int first = last;
        while (first > 0 && last - first + 1 < MostRows && Spans(rows[first - 1], rows[last]))
        {
            first--;
        }

        return rows[first..(last + 1)];
    }

    private static bool Spans(SampleRow upper, SampleRow header) =>
        upper.Extent > 1 && !upper.IsRule && upper.Cells.Length >= header.Extent && !upper[0].EndsWith(':');

    /// <summary>Eurostat's workbooks name the columns of labels in a row below the years.</summary>
    private static bool NamesLabelsOnly(SampleRow row) =>
        row[0].EndsWith("(Labels)", StringComparison.Ordinal) || row[0].EndsWith("(Codes)", StringComparison.Ordinal);

    /// <summary>A row of units in which every unit is a dash.</summary>
    private static bool SaysNoUnits(SampleRow row) => row.Filled > 0 && Array.TrueForAll(row.Cells, cell => cell is "" or "-");

    private static bool NamesEveryColumn(SampleRow row, BodyShape body)
    {
        var names = new HashSet<string> { "" };
        return Enumerable.Range(0, body.HoldsValues.Length).All(column => !body.HoldsValues[column] || names.Add(row[column]));
    }

    /// <summary>Under a whole header, "about 12" is a fault in the data, while "years" is a unit.</summary>
    private static bool IsSpoiltData(SampleRow row) =>
        row[0] != ""
            && Array.Exists(row.Cells, cell => cell.AsSpan().ContainsAnyInRange('0', '9') && cell[0] is not ('(' or '['));

    /// <summary>Whether the row's numbers are years or ages, as those of the rows below are not.</summary>
    private static bool IsAxis(List<SampleRow> rows, int index, BodyShape body)
    {
        if (rows[index].Filled < 2 && rows[index][0] != "")
        {
            return false;
        }

        IEnumerable<SampleRow> below = rows.Skip(index + 1).Where(body.IsData).Take(3);
        return (AreYears(rows[index], body) && !below.All(row => AreYears(row, body)))
            || (AreAges(rows[index], body) && !below.All(row => AreAges(row, body)));
    }

    private static List<string> Numbers(SampleRow row, BodyShape body) =>
    [
        .. row.Cells.Where(
            (_, column) => column < body.HoldsValues.Length && row.Kind(column) is CellKind.Number or CellKind.Date),
    ];

    private static bool AreYears(SampleRow row, BodyShape body) =>
        Numbers(row, body) is { Count: > 0 } numbers && row.Kind(0) != CellKind.Number
        && numbers.TrueForAll(number => SampleRow.YearIn(number) is not null);

    /// <summary>Ages rise in steps of one, five or ten years, and may start again for another sex or year.</summary>
    private static bool AreAges(SampleRow row, BodyShape body)
    {
        List<int> ages = Numbers(row, body).ConvertAll(number => int.TryParse(number, out int age) ? age : -1);
        return ages is [var first, var second, _, ..] && second > first && (first == 0 || second - first >= 5 || ages.Count > 8)
            && ages.TrueForAll(age => age is >= 0 and <= AgeBand.OldestAge)
            && ages.Zip(ages.Skip(1)).All(
                step => step.Second - step.First is 1 or 5 or 10 || step is (1, 5) || step.Second == first);
    }
}
