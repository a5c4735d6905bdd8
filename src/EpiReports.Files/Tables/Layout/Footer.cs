using EpiReports.Files.Tables.Text;

namespace EpiReports.Files.Tables.Layout;

/// <summary>The notes below a table.</summary>
/// <param name="Start">The offset at which the data end.</param>
/// <param name="Notes">The rows after that which are not blank.</param>
internal sealed record Footer(long Start, List<SampleRow> Notes)
{
    private const int Longest = 1 << 16;

    /// <summary>Whether the notes hold rows of numbers, and so are really another table.</summary>
    public bool HoldsTable => Notes.Zip(Notes.Skip(1)).Any(pair => ContinuesTable(pair.First, pair.Second));

    public static Footer Find(Spool text, Separator separator, long dataStart, BodyShape body)
    {
        long offset = Math.Max(dataStart, text.Length - Longest);
        byte[] buffer = new byte[text.Length - offset];
        var tail = new Block(buffer, text.Read(offset, buffer), FirstLine: 1);
        int firstWholeLine = offset == dataStart ? 0 : tail.Span.IndexOfAny((byte)'\n', (byte)'\r') + 1;
        List<SampleRow> rows = RowsAfterData(tail, firstWholeLine, separator, body);

        // A row that is only cut short or spoilt stays with the data, where its fault is reported.
        int first = rows.FindIndex(row => OpensNotes(row, separator, body));
        return first < 0
            ? new Footer(text.Length, [])
            : new Footer(offset + rows[first].Start, rows[first..].FindAll(row => row.Filled > 0));
    }

    private static bool ContinuesTable(SampleRow above, SampleRow row) =>
        row.Line == above.Line + 1 && row.Extent > 1 && row.Extent == above.Extent && above.Filled > 1
        && row.Kind(row.Extent - 1) == CellKind.Number && Array.TrueForAll(row.Cells, cell => cell.Length < 30);

    private static List<SampleRow> RowsAfterData(Block tail, int start, Separator separator, BodyShape body)
    {
        var scanner = new RowScanner(separator);
        var rowStarts = new List<(int Offset, int Line)>();
        scanner.Load(tail, start);
        while (scanner.Next())
        {
            rowStarts.Add((scanner.RowStart, scanner.Line));
        }

        var rows = new List<SampleRow>();
        for (int i = rowStarts.Count - 1; i >= 0; i--)
        {
            scanner.Load(tail with { FirstLine = rowStarts[i].Line }, rowStarts[i].Offset);
            scanner.Next();
            var row = new SampleRow(scanner);
            if (body.IsData(row) && !(separator.IsBlank() && body.IsProse(row)))
            {
                break;
            }

            rows.Add(row);
        }

        rows.Reverse();
        return rows;
    }

    private static bool OpensNotes(SampleRow row, Separator separator, BodyShape body) =>
        row.Filled == 0
        || row.IsRule
        || (row.Filled == 1 && !row.HasValue && (row.Cells.Length < body.Extent || IsRemark(row.ToString())))
        || (separator.IsBlank() && body.IsProse(row))
        || row[0] is ['#' or '*' or '©', ..]
        || (row[0].Contains(':') && row.Cells.Length != body.Extent);

    /// <summary>As against the label of a row whose numbers are all blank.</summary>
    private static bool IsRemark(string text) =>
        text.Contains(':') || text.EndsWith('.') || text.Count(symbol => symbol == ' ') >= 3
        || text.ToLowerInvariant() is "note" or "notes" or "footnotes" or "source" or "sources" or "end";
}
