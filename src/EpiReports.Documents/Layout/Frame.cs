using EpiReports.Documents.Content;
using EpiReports.Documents.Pdf;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Documents.Layout;

/// <summary>The paper, its margins and the fonts: all that is needed to measure a block.</summary>
internal sealed class Frame(Paper paper, FontSet fonts)
{
    /// <summary>The same on both papers, so that a table breaks its lines alike on both.</summary>
    public const double Width = 495;

    private const int LongestName = 300;

    public FontSet Fonts => fonts;

    public double PageWidth { get; } = paper == Paper.Letter ? 612 : 595.28;

    public double PageHeight { get; } = paper == Paper.Letter ? 792 : 841.89;

    public double Left => (PageWidth - Width) / 2;

    public double Right => Left + Width;

    /// <summary>Cuts the middle out of a name so long that a page might not hold its cell. The CSV has it in full.</summary>
    public static string Shortened(string text) => text.Length <= LongestName
        ? text
        : $"{text[..WholeCharacter(text, LongestName - 60)]}…{text[WholeCharacter(text, text.Length - 50)..]}";

    /// <summary>Text that stays on one page.</summary>
    public TextBox Wrap(RichText text, TextStyle style, double width = Width) =>
        new(text.Runs.Any(run => run.Text.Length > LongestName) ? Shortened(text) : text, style, width, fonts);

    /// <summary>Text as one element, a slice to a line, with never one line alone on a page.</summary>
    public List<Slice> Lines(Tag tag, RichText text, TextStyle style, double width = Width, double indent = 0)
    {
        var box = new TextBox(text, style, width - indent, fonts);
        var slices = new List<Slice>(box.LineCount);
        foreach (int line in Enumerable.Range(0, box.LineCount))
        {
            slices.Add(new Slice(style.Leading(), (canvas, top) => box.DrawLine(canvas, line, Left + indent, top)));
        }

        return Slice.KeepTogether(Slice.Within(tag, slices), 2);
    }

    /// <summary>"Table 3" or "Figure 1" with a title, and a line of explanation.</summary>
    public List<Slice> Caption(string number, string title, string? subtitle)
    {
        List<Slice> slices = Lines(Tag.Paragraph, Numbered(number, title), Theme.Caption);
        slices[0].Bookmark = new Bookmark($"{number}: {Shortened(title)}", 2);
        if (subtitle is not null)
        {
            slices.AddRange(Slice.After(1, Lines(Tag.Paragraph, Shortened(subtitle), Theme.Small with { Size = 8.5 })));
        }

        return Slice.After(16, Slice.KeepWithWhatFollows(Slice.Within(Tag.Caption, slices)));
    }

    public TextBox ContinuedCaption(string number, string title) => Wrap(Numbered(number, $"{title} (continued)"), Theme.Caption);

    /// <summary>The small print under a table or a figure.</summary>
    public List<Slice> SmallPrint(IEnumerable<RichText> notes) => Slice.KeepTogether(
        Slice.After(5, [.. notes.SelectMany(note => Slice.After(1, Lines(Tag.Paragraph, note, Theme.Small)))]));

    private static RichText Numbered(string number, string title) => RichText.In(Ink.Accent, $"{number}  ") + Shortened(title);

    private static RichText Shortened(RichText text) =>
        new([.. text.Runs.Select(run => run with { Text = Shortened(run.Text) })]);

    private static int WholeCharacter(string text, int index) => char.IsLowSurrogate(text[index]) ? index - 1 : index;
}
