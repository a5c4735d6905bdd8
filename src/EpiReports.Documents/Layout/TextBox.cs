using System.Globalization;
using EpiReports.Documents.Content;
using EpiReports.Documents.Pdf;

namespace EpiReports.Documents.Layout;

/// <summary>Text broken into lines that fit a width. A word wider than that is cut between its letters.</summary>
internal sealed class TextBox
{
    /// <summary>Stands in for a page number, which is not known until the lines have been placed.</summary>
    private const string WidestPageNumber = "000";

    private const double Slack = 0.01;

    private readonly string text;
    private readonly (int Start, int End, TextRun Run)[] runs;
    private readonly List<(int Start, int End)> lines = new(1);
    private readonly TextStyle style;
    private readonly FontSet fonts;

    public TextBox(RichText content, TextStyle style, double width, FontSet fonts)
    {
        this.style = style;
        this.fonts = fonts;
        text = "";
        runs = new (int, int, TextRun)[content.Runs.Count];
        for (int i = 0; i < runs.Length; i++)
        {
            TextRun run = content.Runs[i];
            int start = text.Length;
            text += run.PageOf is null ? run.Text : run.Text + WidestPageNumber;
            runs[i] = (start, text.Length, run);
        }

        for (int start = 0; start < text.Length || lines.Count == 0; start = lines[^1].End)
        {
            lines.Add((start, EndOfLine(start, width + Slack)));
        }
    }

    public int LineCount => lines.Count;

    public double Height => LineCount * style.Leading();

    /// <summary>The width of the longest line.</summary>
    public double Width => lines.Max(line => InkWidth(line.Start, line.End));

    /// <summary>The least width in which no word is cut.</summary>
    public double WidestWord()
    {
        double widest = 0;
        for (int start = 0; start < text.Length; start = EndOfWord(start))
        {
            widest = Math.Max(widest, InkWidth(start, EndOfWord(start)));
        }

        return widest;
    }

    /// <param name="canvas">Where to draw.</param>
    /// <param name="x">The left edge, middle or right edge of each line.</param>
    /// <param name="top">The top of the first line.</param>
    /// <param name="alignment">0 for left, 0.5 for centred and 1 for right.</param>
    public void Draw(Canvas canvas, double x, double top, double alignment = 0)
    {
        for (int line = 0; line < lines.Count; line++)
        {
            double shift = alignment == 0 ? 0 : alignment * InkWidth(lines[line].Start, lines[line].End);
            DrawLine(canvas, line, x - shift, top + (line * style.Leading()));
        }
    }

    public void DrawLine(Canvas canvas, int line, double left, double top)
    {
        var (start, end) = lines[line];
        foreach (var (runStart, runEnd, run) in runs)
        {
            if (run.PageOf is not null && runStart >= start && runStart < end)
            {
                left += DrawLink(canvas, run, $"{run.Text}{canvas.Navigation.PageNumberOf(run.PageOf)}", left, top);
            }
            else if (run.PageOf is null && Math.Max(start, runStart) < Math.Min(end, runEnd))
            {
                ReadOnlySpan<char> piece = text.AsSpan(Math.Max(start, runStart)..Math.Min(end, runEnd));
                left += run.Address is null
                    ? DrawPiece(canvas, run, piece, left, top)
                    : DrawLink(canvas, run, piece.ToString(), left, top);
            }
        }
    }

    private double DrawPiece(Canvas canvas, TextRun run, ReadOnlySpan<char> piece, double left, double top)
    {
        canvas.Text(piece, left, top + style.Ascent() - (run.Raised ? 0.28 * style.Size : 0), StyleOf(run));
        return fonts.Width(piece, StyleOf(run));
    }

    private double DrawLink(Canvas canvas, TextRun run, string piece, double left, double top)
    {
        canvas.Open(Tag.Link);
        double width = DrawPiece(canvas, run, piece, left, top);
        double inked = fonts.Width(piece.AsSpan().TrimEnd(), StyleOf(run));
        canvas.Link(new Box(left, top, inked, style.Leading()), piece, run.Address, run.PageOf);
        canvas.Close();
        canvas.Rule(left, left + inked, top + style.Ascent() + 2.2, Theme.Guide);
        return width;
    }

    private TextStyle StyleOf(TextRun run) => new(style.Size, style.Bold || run.Bold, run.Ink ?? style.Ink);

    private double Advance(int start, int end)
    {
        double width = 0;
        foreach (var (runStart, runEnd, run) in runs)
        {
            if (Math.Max(start, runStart) < Math.Min(end, runEnd))
            {
                width += fonts.Width(text.AsSpan(Math.Max(start, runStart)..Math.Min(end, runEnd)), StyleOf(run));
            }
        }

        return width;
    }

    /// <summary>The width of a range, less the spaces that end it.</summary>
    private double InkWidth(int start, int end) => Advance(start, start + text.AsSpan(start..end).TrimEnd().Length);

    private int EndOfLine(int start, double width)
    {
        int end = start;
        double used = 0;
        while (end < text.Length && (end == start || text[end - 1] != '\n'))
        {
            int next = EndOfWord(end);
            if (used + InkWidth(end, next) > width)
            {
                return end > start ? end : CutWord(start, width);
            }

            used += Advance(end, next);
            end = next;
        }

        return end;
    }

    /// <summary>
    /// The next place where a line may end: after spaces or a line feed, or after a hyphen or slash between letters.
    /// </summary>
    private int EndOfWord(int start)
    {
        for (int i = start; i < text.Length - 1; i++)
        {
            bool joins = text[i] is '-' or '/' && i > start && char.IsLetter(text[i - 1]) && char.IsLetter(text[i + 1]);
            if (text[i] == '\n' || joins || (text[i] == ' ' && text[i + 1] is not (' ' or '\n')))
            {
                return i + 1;
            }
        }

        return text.Length;
    }

    private int CutWord(int start, double width)
    {
        int end = start + StringInfo.GetNextTextElementLength(text, start);
        while (end < text.Length)
        {
            int next = end + StringInfo.GetNextTextElementLength(text, end);
            if (Advance(start, next) > width)
            {
                break;
            }

            end = next;
        }

        return end;
    }
}
