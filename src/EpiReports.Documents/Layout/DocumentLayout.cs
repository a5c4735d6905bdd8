using EpiReports.Documents.Content;
using EpiReports.Documents.Pdf;

namespace EpiReports.Documents.Layout;

/// <summary>Turns a document into a PDF: it measures the blocks into slices, deals those out to pages, and draws them.</summary>
internal sealed class DocumentLayout
{
    private const int FewestPagesWithContents = 6;

    private readonly Frame frame;
    private readonly TextLayout text;
    private readonly PageFurniture furniture;
    private readonly List<Slice> slices;
    private int? contentsAt;
    private int tables;
    private int figures;

    private DocumentLayout(Document document, FontSet fonts, Logo? logo)
    {
        frame = new Frame(document.Paper, fonts);
        text = new TextLayout(frame);
        furniture = new PageFurniture(document, frame, logo);
        slices = furniture.Masthead();
        foreach (Block block in document.Blocks)
        {
            Add(block);
        }
    }

    public static byte[] ToPdf(Document document, FontSet fonts, Logo? logo = null)
    {
        var layout = new DocumentLayout(document, fonts, logo);
        using var canvas = new Canvas(document, layout.frame.PageWidth, layout.frame.PageHeight, fonts, logo);
        layout.Draw(layout.Paginate(), canvas);
        return canvas.Finish();
    }

    private static void AddDestinations(List<List<PlacedSlice>> pages, Navigation navigation)
    {
        for (int page = 0; page < pages.Count; page++)
        {
            foreach (var (slice, top) in pages[page])
            {
                if (slice.Anchor is { } anchor)
                {
                    navigation.AddAnchor(anchor, new Destination(page, top));
                }

                if (slice.Bookmark is { } bookmark)
                {
                    navigation.AddBookmark(bookmark.Title, bookmark.Level, new Destination(page, top));
                }
            }
        }
    }

    private void Add(Block block)
    {
        if (block is Contents)
        {
            contentsAt = slices.Count;
            return;
        }

        List<Slice> added = block switch
        {
            Heading heading => text.Heading(heading),
            Paragraph paragraph => text.Paragraph(paragraph),
            ItemList list => text.List(list),
            Glossary glossary => text.Glossary(glossary),
            Notice notice => text.Notice(notice),
            KeyFigures keyFigures => KeyFiguresLayout.Slices(keyFigures, frame),
            Table table => TableLayout.Slices(table, $"Table {++tables}", frame),
            Chart chart => ChartLayout.Slices(chart, $"Figure {++figures}", frame),
            _ => throw new ArgumentException($"There is no layout for {block.GetType().Name}.", nameof(block)),
        };
        if (added.Count > 0)
        {
            added[0].Anchor ??= block.Anchor;
            slices.AddRange(added);
        }
    }

    private List<List<PlacedSlice>> Paginate()
    {
        var paginator = new Paginator(slices, PageFurniture.FirstTop, furniture.Top, furniture.Bottom);
        List<List<PlacedSlice>> pages = paginator.Paginate();
        if (contentsAt is not { } index || pages.Count < FewestPagesWithContents)
        {
            return pages;
        }

        List<Slice> contents = ContentsLayout.Slices(slices[index..], text, frame);
        slices.InsertRange(index, contents);
        paginator.CloseUpFirstPage(index + contents.Count);
        return paginator.Paginate();
    }

    private void Draw(List<List<PlacedSlice>> pages, Canvas canvas)
    {
        AddDestinations(pages, canvas.Navigation);
        string section = "";
        foreach (List<PlacedSlice> page in pages)
        {
            canvas.BeginPage();
            string sectionAtTop = SectionOpenedBy(page[0].Slice) ?? section;
            foreach (var (slice, top) in page)
            {
                slice.Draw(canvas, top);
                section = SectionOpenedBy(slice) ?? section;
            }

            canvas.Decorate(() => furniture.Draw(canvas, sectionAtTop, pages.Count));
            canvas.EndPage();
        }

        static string? SectionOpenedBy(Slice slice) => slice.Bookmark is { Level: 1 } bookmark ? bookmark.Title : null;
    }
}
