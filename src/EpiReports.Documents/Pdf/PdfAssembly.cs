using System.Globalization;
using System.Security;
using System.Text;
using EpiReports.Documents.Content;

namespace EpiReports.Documents.Pdf;

/// <summary>Collects a PDF's parts while it is drawn, and ties them together in its catalogue (ISO 32000-1, 7.7).</summary>
internal sealed class PdfAssembly(Document document, double pageWidth, double pageHeight, Logo? logo) : IDisposable
{
    private readonly PdfFile file = new();
    private readonly List<int> pageStreams = [];

    public StructureTree Structure { get; } = new();

    public Navigation Navigation { get; } = new(pageHeight);

    public UsedFonts Fonts { get; } = new();

    public void AddPage(byte[] deflatedContent) => pageStreams.Add(file.AddStream(PdfFile.Deflated, deflatedContent));

    public byte[] Finish()
    {
        int firstPage = file.Reserve(pageStreams.Count);
        int firstLink = Navigation.WriteLinks(file, firstPage, Structure);
        int pages = WritePages(firstPage, firstLink);
        int outline = Navigation.WriteBookmarks(file, firstPage);
        int structure = Structure.WriteTo(file, firstPage, firstLink);
        int metadata = file.AddStream("/Type/Metadata/Subtype/XML", Encoding.UTF8.GetBytes(Metadata()));
        file.Add(out int catalogue)
            .Write($"<</Type/Catalog/Pages {pages} 0 R/Outlines {outline} 0 R")
            .Write($"/StructTreeRoot {structure} 0 R/Metadata {metadata} 0 R")
            .Write($"/MarkInfo<</Marked true>>/Lang(en-GB)/ViewerPreferences<</DisplayDocTitle true>>>>");
        return file.Finish(catalogue, WriteInformation());
    }

    public void Dispose() => file.Dispose();

    private static string XmlText(string text) =>
        SecurityElement.Escape(string.Concat(text.Where(letter => !char.IsControl(letter))));

    private int WritePages(int firstPage, int firstLink)
    {
        string fonts = Fonts.WriteTo(file);
        string images = logo is null ? "" : $"/XObject<</{Logo.ResourceName} {logo.WriteTo(file)} 0 R>>";
        file.Add(out int resources).Write($"<</Font<<{fonts}>>{images}>>");
        int tree = file.Reserve();
        int link = 0;
        for (int page = 0; page < pageStreams.Count; page++)
        {
            Utf8Buffer body = file.Begin(firstPage + page)
                .Write($"<</Type/Page/Parent {tree} 0 R/MediaBox[0 0 {pageWidth} {pageHeight}]/Resources {resources} 0 R")
                .Write($"/Contents {pageStreams[page]} 0 R/StructParents {page}/Tabs/S/Annots[");
            for (; link < Navigation.Links.Count && Navigation.Links[link].Page == page; link++)
            {
                body.Write($"{firstLink + link} 0 R ");
            }

            body.Write("]>>"u8);
        }

        Utf8Buffer kids = file.Begin(tree).Write($"<</Type/Pages/Count {pageStreams.Count}/Kids[");
        for (int page = 0; page < pageStreams.Count; page++)
        {
            kids.Write($"{firstPage + page} 0 R ");
        }

        kids.Write("]>>"u8);
        return tree;
    }

    private int WriteInformation()
    {
        Utf8Buffer body = file.Add(out int number);
        body.Write($"<</Title").WriteString(document.Title).Write($"/Producer").WriteString(document.Producer);
        if (document.Organisation is { } author)
        {
            body.Write($"/Author").WriteString(author);
        }

        body.Write($"/CreationDate(D:{Created("yyyyMMddHHmmss")}Z)>>");
        return number;
    }

    private string Created(string format) => document.Created.UtcDateTime.ToString(format, CultureInfo.InvariantCulture);

    private string Metadata() =>
        $"""
        <?xpacket begin="{'\uFEFF'}" id="W5M0MpCehiHzreSzNTczkc9d"?>
        <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
        <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/">
        <dc:title><rdf:Alt><rdf:li xml:lang="x-default">{XmlText(document.Title)}</rdf:li></rdf:Alt></dc:title>
        <xmp:CreateDate>{Created("s")}Z</xmp:CreateDate>
        </rdf:Description></rdf:RDF></x:xmpmeta>
        <?xpacket end="r"?>
        """;
}
