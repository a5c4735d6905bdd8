using EpiReports.Files.Tables.Text;

namespace EpiReports.Files.Tables.Layout;

/// <summary>The notes below a table.</summary>
/// <param name="Start">The offset at which the data end.</param>
/// <param name="Notes">The rows after that which are not blank.</param>
internal sealed record Footer(long Start, List<SampleRow> Notes)
{
    private const int Longest = 1 << 16;

    /// <summary>Whether the notes hold rows of numbers, and so are really another table.</summary>
    public bool HoldsTable => Notes.Zip(Notes.Skip(1)).Any(pair =>
        pair.Second.Extent > 1 && pair.First.Extent == pair.Second.Extent && pair.Second.Line == pair.First.Line + 1
        && pair.First.Kind(pair.First.Extent - 1) is CellKind.Text or CellKind.Number
        && pair.Second.Kind(pair.Second.Extent - 1) == CellKind.Number && pair.Second.Cells.All(cell => cell.Length < 30));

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
            bool isProse = separator.IsBlank() && body.HasWordsForValues(row);
            if (body.IsData(row) && !isProse)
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
        || (row.Filled == 1 && !row.HasValue)
        || (separator.IsBlank() && body.HasWordsForValues(row))
        || row[0] is ['#' or '*' or '©', ..]
        || (row[0].Contains(':') && row.Cells.Length != body.Extent);
}
