using EpiReports.Documents.Content;

namespace EpiReports.Documents.Pdf;

/// <summary>
/// Draws the pages of one PDF in order. Text belongs to the element that is open; shapes are decoration, which screen
/// readers skip, unless that element is a figure.
/// </summary>
internal sealed class Canvas : IDisposable
{
    private readonly PdfAssembly pdf;
    private readonly PageContent content;
    private readonly StructureTree structure;
    private readonly Logo? logo;
    private Marking marking;
    private bool decorating;

    public Canvas(Document document, double pageWidth, double pageHeight, FontSet fonts, Logo? logo)
    {
        this.logo = logo;
        Fonts = fonts;
        pdf = new PdfAssembly(document, pageWidth, pageHeight, logo);
        content = new PageContent(pageHeight, fonts, pdf.Fonts);
        structure = pdf.Structure;
    }

    private enum Marking
    {
        None,
        Tagged,
        Decoration,
    }

    public FontSet Fonts { get; }

    public Navigation Navigation => pdf.Navigation;

    /// <summary>The page being drawn, from 0.</summary>
    public int Page { get; private set; } = -1;

    public void BeginPage()
    {
        Page++;
        structure.AddPage();
        content.Write("1 j\n"u8);
    }

    public void EndPage()
    {
        Mark(Marking.None);
        pdf.AddPage(content.TakePage());
    }

    public void Open(Tag tag)
    {
        if (!decorating)
        {
            EndTagged();
            structure.Open(tag);
        }
    }

    public void Close()
    {
        if (!decorating)
        {
            EndTagged();
            structure.Close();
        }
    }

    /// <summary>Draws something that is no part of the structure, such as a footer or a repeated header.</summary>
    public void Decorate(Action draw)
    {
        decorating = true;
        draw();
        decorating = false;
    }

    public void Text(ReadOnlySpan<char> text, double x, double baseline, TextStyle style)
    {
        if (!text.IsEmpty)
        {
            Mark(decorating ? Marking.Decoration : Marking.Tagged);
            content.Text(text, x, baseline, style);
        }
    }

    public void TextEndingAt(string text, double right, double baseline, TextStyle style) =>
        Text(text, right - Fonts.Width(text, style), baseline, style);

    public void TextCentredOn(string text, double centre, double baseline, TextStyle style) =>
        Text(text, centre - (Fonts.Width(text, style) / 2), baseline, style);

    /// <summary>Makes an area a link of the open element, to an address or else to an anchor.</summary>
    public void Link(Box area, string description, Uri? address, string? anchor)
    {
        if (!decorating)
        {
            structure.AddLink();
            Navigation.AddLink(new Link(Page, area, description, address, anchor));
        }
    }

    public void Line(Stroke stroke, params ReadOnlySpan<Point> points)
    {
        MarkShape();
        content.SetStroke(stroke);
        content.Path(points);
        content.Write("S\n"u8);
    }

    public void Rule(double left, double right, double y, Stroke stroke) => Line(stroke, new(left, y), new(right, y));

    public void Fill(Ink ink, Box box)
    {
        MarkShape();
        content.SetFill(ink);
        content.Rectangle(box);
        content.Write("f\n"u8);
    }

    public void Polygon(Ink ink, params ReadOnlySpan<Point> corners)
    {
        MarkShape();
        content.SetFill(ink);
        content.Path(corners);
        content.Write("f\n"u8);
    }

    public void Disc(Point centre, double radius, Ink ink, Stroke? edge = null)
    {
        MarkShape();
        content.SetFill(ink);
        if (edge is { } stroke)
        {
            content.SetStroke(stroke);
        }

        content.Circle(centre, radius);
        content.Write(edge is null ? "f\n"u8 : "b\n"u8);
    }

    /// <summary>Draws shapes, and no text, cut off at the edges of a box.</summary>
    public void Clip(Box box, Action draw)
    {
        MarkShape();
        content.Write("q "u8);
        content.Rectangle(box);
        content.Write("W n\n"u8);
        draw();
        content.Write("Q\n"u8);
        content.ForgetState();
    }

    public void DrawLogo(Box box)
    {
        if (logo is not null)
        {
            MarkShape();
            content.Image(Logo.ResourceName, box);
        }
    }

    public byte[] Finish() => pdf.Finish();

    public void Dispose()
    {
        content.Dispose();
        pdf.Dispose();
    }

    private void MarkShape() =>
        Mark(decorating || structure.Current.Tag.Description is null ? Marking.Decoration : Marking.Tagged);

    private void EndTagged()
    {
        if (marking == Marking.Tagged)
        {
            Mark(Marking.None);
        }
    }

    private void Mark(Marking wanted)
    {
        if (marking == wanted)
        {
            return;
        }

        content.Write(marking == Marking.None ? ""u8 : "EMC\n"u8);
        marking = wanted;
        if (wanted == Marking.Tagged)
        {
            content.BeginTagged(structure.Current.Tag, structure.AddContent());
        }
        else if (wanted == Marking.Decoration)
        {
            content.Write("/Artifact BMC\n"u8);
        }
    }
}
