using EpiReports.Documents.Content;
using EpiReports.Documents.Pdf;

namespace EpiReports.Documents.Layout;

/// <summary>Lays out headings, paragraphs, lists, glossaries and notices.</summary>
internal sealed class TextLayout(Frame frame)
{
    private const double ListIndent = 16;
    private const double TermWidth = 104;
    private const double NoticeIndent = 12;
    private const double NoticePadding = 5;

    /// <summary>
    /// The levels of tags must not skip one, so a subheading ranks by whether a section's heading is printed above it.
    /// </summary>
    private bool underSectionHeading;

    public List<Slice> Heading(Heading heading)
    {
        List<Slice> slices = heading switch
        {
            { Printed: false } => [Slice.Empty],
            { Level: 1 } => SectionHeading(heading.Text),
            _ => Subheading(heading.Text, heading.Level, underSectionHeading ? 3 : 2),
        };
        underSectionHeading |= heading is { Level: 1, Printed: true };
        slices[0].Bookmark = heading.Level <= 2 ? new Bookmark(heading.Text, heading.Level) : null;
        return Slice.KeepWithWhatFollows(slices);
    }

    public List<Slice> Subheading(string text, int level, int rank) =>
        Slice.After(15, frame.Lines(Tag.Heading(rank), text, level == 2 ? Theme.Subheading : Theme.Caption));

    public List<Slice> Paragraph(Paragraph paragraph)
    {
        TextStyle style = paragraph.Style == ParagraphStyle.Note ? Theme.Small with { Size = 9 } : Theme.Body;
        List<Slice> slices = Slice.After(5, frame.Lines(Tag.Paragraph, paragraph.Text, style));
        return paragraph.Style == ParagraphStyle.Introduction ? Slice.KeepWithWhatFollows(slices) : slices;
    }

    public List<Slice> List(ItemList list)
    {
        double indent = list.Numbered ? frame.Fonts.Width($"{list.Items.Count}.", Theme.Body) + 8 : ListIndent;
        List<Slice> slices = [];
        foreach (var (index, item) in list.Items.Index())
        {
            TextBox label = frame.Wrap(list.Numbered ? $"{index + 1}." : " •", Theme.Body);
            slices.AddRange(Slice.After(index == 0 ? 8 : 3, Item(label, item, Theme.Body, indent)));
        }

        return slices.Count == 0 ? [] : Slice.Within(Tag.List, slices);
    }

    public List<Slice> Glossary(Glossary glossary)
    {
        List<Slice> slices = [];
        foreach (GlossaryEntry entry in glossary.Entries)
        {
            TextBox term = frame.Wrap(entry.Term, Theme.Compact with { Bold = true }, TermWidth - 10);
            slices.Add(new Slice(4, (canvas, top) => canvas.Rule(frame.Left, frame.Right, top, Theme.Hairline))
            {
                SpaceBefore = slices.Count == 0 ? 7 : 4,
                KeepWithNext = true,
            });
            slices.AddRange(Slice.KeepTogether(Item(term, entry.Explanation, Theme.Compact, TermWidth)));
        }

        return slices.Count == 0 ? [] : Slice.Within(Tag.List, slices);
    }

    public List<Slice> Notice(Notice notice)
    {
        const double Width = Frame.Width - 8;
        List<Slice> lines =
        [
            Slice.Empty with { Height = NoticePadding },
            .. notice.Title is null ? [] : frame.Lines(Tag.Paragraph, notice.Title, Theme.Caption, Width, NoticeIndent),
            .. frame.Lines(Tag.Paragraph, notice.Text, Theme.Body, Width, NoticeIndent),
            Slice.Empty with { Height = NoticePadding },
        ];
        List<Slice> tinted = [.. lines.Select((line, index) => Tinted(line, notice.Alert, overlap: index < lines.Count - 1))];
        return Slice.After(6, Slice.KeepTogether(Slice.Within(Tag.Division, tinted), 5));
    }

    private List<Slice> SectionHeading(string text)
    {
        var rule = new Slice(7, (canvas, top) => canvas.Rule(frame.Left, frame.Right, top, new Stroke(Ink.Accent, 1.2)))
        {
            SpaceBefore = 28,
            RoomWanted = 150,
        };
        return [rule, .. frame.Lines(Tag.Heading(2), text, Theme.SectionHeading)];
    }

    /// <summary>A label with text beside it. Blank lines make up the text if the label is the longer.</summary>
    private List<Slice> Item(TextBox label, RichText text, TextStyle style, double indent)
    {
        List<Slice> body = frame.Lines(Tag.ListBody, text, style, indent: indent);
        var labelSlice = new Slice(0, (canvas, top) =>
        {
            canvas.Open(Tag.ListLabel);
            label.Draw(canvas, frame.Left, top);
            canvas.Close();
        })
        {
            KeepWithNext = true,
        };
        body[^1] = body[^1] with { Height = body[^1].Height + Math.Max(0, label.Height - body.Sum(line => line.Height)) };
        return Slice.Within(Tag.ListItem, [labelSlice, .. body]);
    }

    /// <summary>Each strip of tint reaches a little under the next, or viewers would show a seam between them.</summary>
    private Slice Tinted(Slice line, bool alert, bool overlap) => line with
    {
        Draw = (canvas, top) =>
        {
            double height = line.Height + (overlap ? 1 : 0);
            canvas.Fill(alert ? Ink.AlertTint : Ink.AccentTint, new Box(frame.Left, top, Frame.Width, height));
            canvas.Fill(alert ? Ink.Alert : Ink.Accent, new Box(frame.Left, top, 3, height));
            line.Draw(canvas, top);
        },
    };
}
