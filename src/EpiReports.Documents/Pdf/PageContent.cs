using EpiReports.Documents.Content;

namespace EpiReports.Documents.Pdf;

/// <summary>
/// The operators of one page (ISO 32000-1, 8 and 9), in points from its top left corner. State is written only when it changes.
/// </summary>
internal sealed class PageContent(double pageHeight, FontSet fonts, UsedFonts used) : IDisposable
{
    /// <summary>How far a Bézier curve's handles reach when it draws a quarter of a unit circle.</summary>
    private const double Kappa = 0.5523;

    private readonly Utf8Buffer operators = new(64 * 1024);
    private Ink? fill;
    private Stroke? stroke;
    private FontFace? face;
    private double size;

    public void Write(ReadOnlySpan<byte> text) => operators.Write(text);

    public void BeginTagged(Tag tag, int id) => operators.Write($"/{tag.Name}<</MCID {id}>>BDC\n");

    public void Text(ReadOnlySpan<char> text, double x, double baseline, TextStyle style)
    {
        SetFill(style.Ink);
        Typeface typeface = fonts.Of(style);
        operators.Write($"BT {x} {pageHeight - baseline} Td");
        bool open = false;
        for (int index = 0; index < text.Length;)
        {
            foreach (Glyph glyph in typeface.Next(text, ref index))
            {
                if (!open || glyph.Face != face)
                {
                    operators.Write(open ? ">Tj"u8 : ""u8);
                    SetFont(glyph.Face, style.Size);
                    operators.Write((byte)'<');
                    open = true;
                }

                used.Add(glyph);
                operators.WriteHex(glyph.Id);
            }
        }

        operators.Write(open ? ">Tj ET\n"u8 : " ET\n"u8);
    }

    public void Path(ReadOnlySpan<Point> points)
    {
        for (int i = 0; i < points.Length; i++)
        {
            operators.Write($"{points[i].X} {pageHeight - points[i].Y}");
            operators.Write(i == 0 ? " m "u8 : " l "u8);
        }
    }

    public void Rectangle(Box box) => operators.Write($"{box.Left} {pageHeight - box.Bottom} {box.Width} {box.Height} re ");

    public void Circle(Point centre, double r)
    {
        double x = centre.X;
        double y = pageHeight - centre.Y;
        double k = Kappa * r;
        operators.Write($"{x + r} {y} m {x + r} {y + k} {x + k} {y + r} {x} {y + r} c ");
        operators.Write($"{x - k} {y + r} {x - r} {y + k} {x - r} {y} c ");
        operators.Write($"{x - r} {y - k} {x - k} {y - r} {x} {y - r} c {x + k} {y - r} {x + r} {y - k} {x + r} {y} c ");
    }

    public void Image(string name, Box box) =>
        operators.Write($"q {box.Width} 0 0 {box.Height} {box.Left} {pageHeight - box.Bottom} cm/{name} Do Q\n");

    public void SetFill(Ink ink)
    {
        if (fill != ink)
        {
            fill = ink;
            operators.Write(Colour(ink));
            operators.Write(" rg "u8);
        }
    }

    public void SetStroke(Stroke wanted)
    {
        if (stroke != wanted)
        {
            stroke = wanted;
            operators.Write(Colour(wanted.Ink));
            operators.Write($" RG {wanted.Width} w").Write(wanted.Dashed ? "[2.5 2]0 d "u8 : "[]0 d "u8);
        }
    }

    /// <summary>To be called when the graphics state has been restored to one that this class did not follow.</summary>
    public void ForgetState() => (fill, stroke, face) = (null, null, null);

    /// <summary>Returns the page's compressed stream, and starts the next page.</summary>
    public byte[] TakePage()
    {
        byte[] stream = PdfFile.Deflate(operators.Written);
        operators.Clear();
        ForgetState();
        return stream;
    }

    public void Dispose() => operators.Dispose();

    // Text, muted, accent and alert each have a contrast of at least 4.5 to 1 on paper and on both tints.
    private static ReadOnlySpan<byte> Colour(Ink ink) => ink switch
    {
        Ink.Text => ".1 .13 .18"u8,
        Ink.Muted => ".33 .38 .43"u8,
        Ink.Accent => ".06 .3 .51"u8,
        Ink.Alert => ".69 .23 .05"u8,
        Ink.Faint => ".58 .63 .68"u8,
        Ink.Rule => ".85 .87 .89"u8,
        Ink.Band => ".8 .87 .93"u8,
        Ink.AccentTint => ".94 .96 .98"u8,
        Ink.AlertTint => ".99 .95 .92"u8,
        _ => "1 1 1"u8,
    };

    private void SetFont(FontFace wanted, double wantedSize)
    {
        if (face != wanted || size != wantedSize)
        {
            (face, size) = (wanted, wantedSize);
            operators.Write($"/F{used.IndexOf(wanted)} {wantedSize} Tf");
        }
    }
}
