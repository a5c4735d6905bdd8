using EpiReports.Documents.Content;
using EpiReports.Documents.Pdf;

namespace EpiReports.Documents.Layout;

/// <summary>Lists what follows, with linked page numbers, in three columns.</summary>
internal static class ContentsLayout
{
    private const int FewestSections = 3;
    private const int MostEntries = 24;
    private const int Columns = 3;
    private const double Gutter = 20;
    private const double ColumnWidth = ((Frame.Width + Gutter) / Columns) - Gutter;
    private const double Padding = 1.5;

    /// <summary>A document of one or two sections lists their tables and figures too.</summary>
    public static List<Slice> Slices(List<Slice> following, TextLayout text, Frame frame)
    {
        Slice[] targets = [.. following.Where(slice => slice.Bookmark is { Level: 1 })];
        if (targets.Length < FewestSections)
        {
            targets = [.. following.Where(slice => slice.Bookmark is not null).Take(MostEntries)];
        }

        if (targets.Length == 0)
        {
            return [];
        }

        Entry[] entries = [.. targets.Select((target, index) => EntryFor(target, index, frame))];
        Entry[][] columns = [.. Enumerable.Range(0, Columns).Select(column => entries[StartOf(column)..StartOf(column + 1)])];
        double height = columns.Max(column => column.Sum(entry => entry.Height));
        var list = new Slice(height, (canvas, top) => Draw(canvas, columns, frame, top)) { SpaceBefore = 3 };
        return Slice.KeepTogether([.. text.Subheading("In this report", level: 2, rank: 2), list]);

        int StartOf(int column) => ((column * entries.Length) + Columns - 1) / Columns;
    }

    private static Entry EntryFor(Slice target, int index, Frame frame)
    {
        string title = target.Bookmark!.Title;
        return new Entry(title, frame.Wrap(title, Theme.Compact, ColumnWidth - 24), target.Anchor ??= $"entry {index}");
    }

    private static void Draw(Canvas canvas, Entry[][] columns, Frame frame, double top)
    {
        canvas.Open(Tag.Contents);
        foreach (var (index, column) in columns.Index())
        {
            double y = top;
            foreach (Entry entry in column)
            {
                DrawEntry(canvas, entry, new Box(frame.Left + (index * (ColumnWidth + Gutter)), y, ColumnWidth, entry.Height));
                y += entry.Height;
            }
        }

        canvas.Close();
    }

    private static void DrawEntry(Canvas canvas, Entry entry, Box box)
    {
        canvas.Open(Tag.ContentsItem);
        canvas.Open(Tag.Link);
        entry.Lines.Draw(canvas, box.Left, box.Top + Padding);
        string page = $" {canvas.Navigation.PageNumberOf(entry.Anchor)}";
        TextStyle style = Theme.Compact with { Ink = Ink.Accent };
        canvas.TextEndingAt(page, box.Right, box.Top + Padding + style.Ascent(), style);
        canvas.Link(box, entry.Title, null, entry.Anchor);
        canvas.Close();
        canvas.Close();
        canvas.Rule(box.Left, box.Right, box.Bottom, Theme.Hairline);
    }

    private sealed record Entry(string Title, TextBox Lines, string Anchor)
    {
        public double Height => Lines.Height + (2 * Padding);
    }
}
