using EpiReports.Files.Tables.Cells;
using EpiReports.Files.Tables.Text;

namespace EpiReports.Files.Tables.Layout;

/// <summary>The rows above the data, and the name that they give each column.</summary>
internal sealed class Header
{
    public Header(List<SampleRow> rows, BodyShape body, Separator separator)
    {
        // R writes no heading above its row names.
        bool lacksFirst = separator.IsBlank() && rows[^1].Extent == body.Extent - 1;
        int width = Math.Max(rows.Max(row => row.Extent), Math.Min(rows[^1].Cells.Length, body.HoldsValues.Length));
        Rows = rows.ConvertAll(row => Enumerable.Range(lacksFirst ? -1 : 0, width + (lacksFirst ? 1 : 0))
            .Select(column => column < 0 ? "" : row[column]).ToArray());
        NamingRow = Rows.FindLastIndex(row => DistinctNames(row) == Rows.Max(DistinctNames));
        Line = rows[NamingRow].Line;
        LastLine = rows[^1].Line;
        Headings = [.. Rows[NamingRow].Select((heading, column) => HeadingOf(column, heading))];
        Names = [.. Headings.Select(CellText.Name)];
    }

    /// <summary>Every row of the header, all of one length.</summary>
    public List<string[]> Rows { get; }

    /// <summary>Which of <see cref="Rows"/> names the columns, rather than groups them or gives their units.</summary>
    public int NamingRow { get; }

    public int Line { get; }

    public int LastLine { get; }

    public string[] Headings { get; }

    public string[] Names { get; }

    private static int DistinctNames(string[] row) => row.Where(cell => cell is not ([] or ['(' or '[', ..])).Distinct().Count();

    /// <summary>Where the naming row has only Eurostat's TIME, or nothing, another row names the column.</summary>
    private string HeadingOf(int column, string heading) =>
        heading is "" or "TIME" ? Rows.FindLast(row => row[column] != "")?[column] ?? "" : heading;
}
