using UglyToad.PdfPig.Content;

namespace EpiReports.Documents.Tests;

/// <summary>A word and the box of its capitals, in points from the page's bottom left corner.</summary>
internal sealed record PrintedWord(string Text, double Left, double Right, double Baseline, double Size)
{
    public double Top => Baseline + (0.72 * Size);

    public bool Overlaps(PrintedWord other) =>
        Left < other.Right - 0.05 && other.Left < Right - 0.05 && Baseline < other.Top && other.Baseline < Top;
}

/// <summary>The words of a page as PdfPig finds them.</summary>
internal sealed class PrintedPage
{
    public PrintedPage(Page page)
    {
        (Number, Width, Height) = (page.Number, page.Width, page.Height);
        Words = [.. WordsOf(page.Letters)];
        Rows = [.. Words.GroupBy(word => Math.Round(word.Baseline, 1)).OrderByDescending(row => row.Key).Select(LeftToRight)];
    }

    public int Number { get; }

    public double Width { get; }

    public double Height { get; }

    public PrintedWord[] Words { get; }

    /// <summary>The words on each baseline, from the top.</summary>
    public PrintedWord[][] Rows { get; }

    public IEnumerable<string> Lines => Rows.Select(row => string.Join(' ', row.Select(word => word.Text)));

    private static PrintedWord[] LeftToRight(IEnumerable<PrintedWord> row) => [.. row.OrderBy(word => word.Left)];

    /// <summary>Letters join only if each starts where the last one ended, so words that overlap stay apart.</summary>
    private static List<PrintedWord> WordsOf(IEnumerable<Letter> letters)
    {
        var words = new List<PrintedWord>();
        foreach (Letter letter in letters.Where(letter => letter.Value != " "))
        {
            var (left, right, baseline) = (letter.StartBaseLine.X, letter.EndBaseLine.X, letter.StartBaseLine.Y);
            if (words is [.., var last] && Math.Abs(last.Right - left) < 0.05 && Math.Abs(last.Baseline - baseline) < 0.05)
            {
                words[^1] = last with { Text = last.Text + letter.Value, Right = right };
            }
            else
            {
                words.Add(new PrintedWord(letter.Value, left, right, baseline, letter.PointSize));
            }
        }

        return words;
    }
}
