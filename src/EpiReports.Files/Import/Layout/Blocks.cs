using EpiReports.Files.Tables.Layout;

namespace EpiReports.Files.Import.Layout;

/// <summary>
/// Finds labels that are written once for a block of rows: in a row of their own above it, or in its first row.
/// </summary>
internal static class Blocks
{
    /// <summary>A field for each level of heading rows. A row with a label and no numbers may also be just that.</summary>
    public static List<Field> Headings(TableOutline outline)
    {
        List<SampleRow> rows = DataRows(outline);
        List<SampleRow> first = [.. rows.TakeWhile(IsAlone)];
        if (first.Count is 0 or > 4 || first.Count == rows.Count || outline.Header.Names.Length == 1)
        {
            return [];
        }

        List<string> labels = [.. rows.Where(row => !IsAlone(row)).Select(row => row[0])];
        bool blocksRepeat = rows.Skip(first.Count).Any(IsAlone) && labels.Distinct().Count() < labels.Count;
        bool isOfAnotherKind = KindOf(first[0].ToString()) is not null and var kind && kind != KindOf(labels[0]);
        bool isLikeTheRest = labels.Contains(first[0][0]) || (Axis.IsAge(first[0][0]) && Axis.IsAge(labels[0]));
        return (blocksRepeat || isOfAnotherKind) && !isLikeTheRest
            ? [.. first.Select((_, level) => new Field("", FieldSource.Heading, level, SampleOfLevel(rows, first.Count - level)))]
            : [];
    }

    /// <summary>Whether the column is filled in the first row and mostly blank below, beside labels that go on.</summary>
    public static bool IsWrittenOnce(TableOutline outline, int column, IEnumerable<int> labelsToTheRight)
    {
        List<SampleRow> rows = DataRows(outline).FindAll(outline.Body.IsData);
        List<SampleRow> blank = rows.FindAll(row => row[column] == "");
        return rows.Count > 1 && rows[0][column] != "" && rows[1][column] == "" && 2 * blank.Count >= rows.Count - 1
            && labelsToTheRight.Any(other => blank.TrueForAll(row => row[other] != ""));
    }

    private static List<SampleRow> DataRows(TableOutline outline)
    {
        int last = outline.FirstRows.FindLastIndex(outline.Body.IsData);
        return outline.FirstRows[..(last + 1)].FindAll(row => row.Filled > 0);
    }

    private static bool IsAlone(SampleRow row) =>
        row.Filled == 1 && (row.Extent == 1 || row.Kind(row.Extent - 1) == CellKind.Text);

    private static string? KindOf(string label) =>
        SampleRow.YearIn(label) is not null ? "year" : Words.IsSex(label) || Words.IsBothSexes(label) ? "sex" : null;

    /// <summary>The headings that stand so many rows above the first row of a block.</summary>
    private static IReadOnlyCollection<string> SampleOfLevel(List<SampleRow> rows, int rowsAbove) => Field.SampleOf(
        rows.Where((row, i) => IsAlone(row) && rows.Skip(i).TakeWhile(IsAlone).Count() == rowsAbove)
            .Select(row => row.ToString()));
}
