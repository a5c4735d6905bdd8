namespace EpiReports.Documents.Pdf;

/// <summary>A height on a page, which counts from 0.</summary>
internal readonly record struct Destination(int Page, double Top);

internal sealed record Link(int Page, Box Area, string Description, Uri? Address, string? Anchor);

/// <summary>A document's anchors, links and bookmarks (ISO 32000-1, 12.3 and 12.5.6.5).</summary>
internal sealed class Navigation(double pageHeight)
{
    private const double RoomAboveDestination = 14;

    private readonly Dictionary<string, Destination> anchors = [];
    private readonly List<Link> links = [];
    private readonly List<Bookmark> bookmarks = [];

    public IReadOnlyList<Link> Links => links;

    /// <summary>The first place to claim a name keeps it.</summary>
    public void AddAnchor(string name, Destination place) => anchors.TryAdd(name, place);

    /// <summary>The number printed on the anchor's page.</summary>
    public int PageNumberOf(string anchor) => anchors[anchor].Page + 1;

    public void AddLink(Link link) => links.Add(link);

    public void AddBookmark(string title, int level, Destination place) =>
        (level > 1 && bookmarks.Count > 0 ? bookmarks[^1].Children : bookmarks).Add(new Bookmark(title, place, []));

    /// <summary>Returns the first of the links' consecutive object numbers.</summary>
    public int WriteLinks(PdfFile file, int firstPage, StructureTree structure)
    {
        int first = file.Reserve(links.Count);
        foreach (var (index, link) in links.Index())
        {
            Box area = link.Area;
            Utf8Buffer body = file.Begin(first + index)
                .Write($"<</Type/Annot/Subtype/Link/F 4/Border[0 0 0]/StructParent {structure.KeyOfLink(index)}")
                .Write($"/Rect[{area.Left} {pageHeight - area.Bottom} {area.Right} {pageHeight - area.Top}]/Contents")
                .WriteString(link.Description);
            if (link.Address is { } address)
            {
                body.Write($"/A<</S/URI/URI<{Convert.ToHexString(System.Text.Encoding.UTF8.GetBytes(address.AbsoluteUri))}>>>");
            }
            else
            {
                WriteDestination(body, anchors[link.Anchor!], firstPage);
            }

            body.Write(">>"u8);
        }

        return first;
    }

    /// <summary>Returns the outline's object number.</summary>
    public int WriteBookmarks(PdfFile file, int firstPage)
    {
        int root = file.Reserve();
        string children = WriteLevel(file, bookmarks, root, firstPage);
        file.Begin(root).Write($"<</Type/Outlines{children}/Count {bookmarks.Count}>>");
        return root;
    }

    /// <summary>Returns the entries by which the parent refers to these bookmarks.</summary>
    private string WriteLevel(PdfFile file, List<Bookmark> level, int parent, int firstPage)
    {
        int first = file.Reserve(level.Count);
        int last = first + level.Count - 1;
        for (int number = first; number <= last; number++)
        {
            Bookmark bookmark = level[number - first];
            string children = WriteLevel(file, bookmark.Children, number, firstPage);
            string closed = children.Length > 0 ? $"/Count -{bookmark.Children.Count}" : "";
            string previous = number > first ? $"/Prev {number - 1} 0 R" : "";
            string next = number < last ? $"/Next {number + 1} 0 R" : "";
            Utf8Buffer body = file.Begin(number).Write($"<</Parent {parent} 0 R{previous}{next}{children}{closed}/Title");
            WriteDestination(body.WriteString(bookmark.Title), bookmark.Place, firstPage);
            body.Write(">>"u8);
        }

        return level.Count == 0 ? "" : $"/First {first} 0 R/Last {last} 0 R";
    }

    private void WriteDestination(Utf8Buffer body, Destination place, int firstPage) =>
        body.Write($"/Dest[{firstPage + place.Page} 0 R/XYZ null {pageHeight - place.Top + RoomAboveDestination} null]");

    private sealed record Bookmark(string Title, Destination Place, List<Bookmark> Children);
}
