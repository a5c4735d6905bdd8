namespace EpiReports.Documents.Pdf;

/// <summary>The document's logical structure, which screen readers follow (ISO 32000-1, 14.7).</summary>
internal sealed class StructureTree
{
    private readonly List<Element> elements = [];

    /// <summary>For each page, the element that owns each of its marked-content sequences.</summary>
    private readonly List<List<Element>> contentOwners = [];
    private readonly List<Element> linkOwners = [];

    public StructureTree()
    {
        Current = new Element(Tag.Document, 0, null);
        elements.Add(Current);
    }

    public Element Current { get; private set; }

    public void AddPage() => contentOwners.Add([]);

    public void Open(Tag tag)
    {
        var element = new Element(tag, elements.Count, Current);
        elements.Add(element);
        Current.Add(new Kid(KidKind.Element, element.Index, 0));
        Current = element;
    }

    public void Close() => Current = Current.Parent!;

    /// <summary>Gives the current element a new piece of the current page, and returns its marked-content id.</summary>
    public int AddContent()
    {
        List<Element> owners = contentOwners[^1];
        Current.Add(new Kid(KidKind.Content, owners.Count, contentOwners.Count - 1));
        owners.Add(Current);
        return owners.Count - 1;
    }

    /// <summary>Gives the current element the document's next link.</summary>
    public void AddLink()
    {
        Current.Add(new Kid(KidKind.Link, linkOwners.Count, contentOwners.Count - 1));
        linkOwners.Add(Current);
    }

    /// <summary>Pages have their index as their key in the parent tree, and links follow them.</summary>
    public int KeyOfLink(int link) => contentOwners.Count + link;

    /// <summary>Returns the root's object number. Pages, and links, have consecutive object numbers.</summary>
    public int WriteTo(PdfFile file, int firstPage, int firstLink)
    {
        int root = file.Reserve();
        var numbers = new Numbers(root, file.Reserve(elements.Count), firstPage, firstLink);
        foreach (Element element in elements)
        {
            Write(file.Begin(numbers.FirstElement + element.Index), element, numbers);
        }

        int parentTree = WriteParentTree(file, numbers.FirstElement);
        file.Begin(root)
            .Write($"<</Type/StructTreeRoot/K {numbers.FirstElement} 0 R/ParentTree {parentTree} 0 R")
            .Write($"/ParentTreeNextKey {KeyOfLink(linkOwners.Count)}>>");
        return root;
    }

    private static void Write(Utf8Buffer body, Element element, Numbers numbers)
    {
        int parent = element.Parent is null ? numbers.Root : numbers.FirstElement + element.Parent.Index;
        body.Write($"<</S/{element.Tag.Name}{element.Tag.Attributes}/P {parent} 0 R/K[");
        int? page = null;
        for (Kid? kid = element.FirstKid; kid is not null; kid = kid.Next)
        {
            page ??= kid.Kind == KidKind.Content ? kid.Page : null;
            _ = kid.Kind switch
            {
                KidKind.Element => body.Write($"{numbers.FirstElement + kid.Id} 0 R "),
                KidKind.Link => body.Write($"<</Type/OBJR/Obj {numbers.FirstLink + kid.Id} 0 R")
                    .Write($"/Pg {numbers.FirstPage + kid.Page} 0 R>>"),
                _ when kid.Page == page => body.Write($"{kid.Id} "),
                _ => body.Write($"<</Type/MCR/MCID {kid.Id}/Pg {numbers.FirstPage + kid.Page} 0 R>>"),
            };
        }

        body.Write((byte)']');
        if (page is not null)
        {
            body.Write($"/Pg {numbers.FirstPage + page.Value} 0 R");
        }

        if (element.Tag.Description is { } description)
        {
            body.Write($"/Alt").WriteString(description);
        }

        body.Write(">>"u8);
    }

    private int WriteParentTree(PdfFile file, int firstElement)
    {
        Utf8Buffer body = file.Add(out int number).Write($"<</Nums[");
        for (int page = 0; page < contentOwners.Count; page++)
        {
            body.Write($"{page}[");
            foreach (Element owner in contentOwners[page])
            {
                body.Write($"{firstElement + owner.Index} 0 R ");
            }

            body.Write((byte)']');
        }

        for (int link = 0; link < linkOwners.Count; link++)
        {
            body.Write($"{KeyOfLink(link)} {firstElement + linkOwners[link].Index} 0 R ");
        }

        body.Write("]>>"u8);
        return number;
    }

    private readonly record struct Numbers(int Root, int FirstElement, int FirstPage, int FirstLink);

    internal enum KidKind
    {
        Element,
        Content,
        Link,
    }

    /// <summary>
    /// Kids are chained, since most elements are cells with one kid, for which a list would be most of the cost.
    /// </summary>
    internal sealed record Kid(KidKind Kind, int Id, int Page)
    {
        public Kid? Next { get; set; }
    }

    internal sealed class Element(Tag tag, int index, Element? parent)
    {
        private Kid? lastKid;

        public Tag Tag => tag;

        public int Index => index;

        public Element? Parent => parent;

        public Kid? FirstKid { get; private set; }

        public void Add(Kid kid)
        {
            FirstKid ??= kid;
            lastKid?.Next = kid;
            lastKid = kid;
        }
    }
}
