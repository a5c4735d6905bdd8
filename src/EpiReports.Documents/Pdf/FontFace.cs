using System.Collections.Concurrent;
using EpiReports.Surveillance;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;

namespace EpiReports.Documents.Pdf;

/// <summary>One character as a face draws it. Its width is in thousandths of the font's size.</summary>
internal sealed record Glyph(FontFace Face, int CodePoint, ushort Id, int Width)
{
    /// <summary>Whether every subset of a main face has it.</summary>
    public bool IsCommon { get; } = CodePoint <= char.MaxValue && FontFace.CommonCharacters.Contains((char)CodePoint);
}

/// <summary>One font file, which PDFsharp reads and cuts down to the glyphs that a document uses.</summary>
internal sealed class FontFace
{
    /// <summary>Embedded whether used or not, so that nearly all of a run's PDFs share one subset, which is made once.</summary>
    public const string CommonCharacters =
        " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]_abcdefghijklmnopqrstuvwxyz"
        + "·×–’“”†‡•−▲▼";

    private const int MostSubsetsKept = 64;

    // PDFsharp keeps its fonts in process-wide caches.
    private static readonly Lock PdfSharpLock = new();
    private static readonly Dictionary<string, FontFace> Loaded = [];

    private readonly ConcurrentDictionary<string, FontSubset> subsets = new();
    private readonly XFont font;

    private FontFace(string path)
    {
        GlobalFontSettings.FontResolver ??= new PathResolver();
        font = new XFont(path, 1000, XFontStyleEx.Regular, new XPdfFontOptions(PdfFontEncoding.Unicode));
    }

    public static FontFace Load(string path)
    {
        lock (PdfSharpLock)
        {
            if (!Loaded.TryGetValue(path, out FontFace? face))
            {
                Loaded[path] = face = Read(path);
            }

            return face;
        }
    }

    /// <summary>Null if the face lacks the character.</summary>
    public Glyph? Find(int codePoint)
    {
        lock (PdfSharpLock)
        {
            ushort id = GlyphHelper.GlyphIndexFromCodePoint(codePoint, font);
            if (id == 0)
            {
                return null;
            }

            using var ruler = XGraphics.CreateMeasureContext(new XSize(1, 1), XGraphicsUnit.Point, XPageDirection.Downwards);
            double width = ruler.MeasureString(char.ConvertFromUtf32(codePoint), font).Width;
            return new Glyph(this, codePoint, id, (int)Math.Round(width));
        }
    }

    /// <summary>The subset that has the common characters and these others.</summary>
    public FontSubset Subset(string others)
    {
        if (subsets.TryGetValue(others, out FontSubset? subset))
        {
            return subset;
        }

        lock (PdfSharpLock)
        {
            if (subsets.Count >= MostSubsetsKept)
            {
                subsets.Clear();
            }

            return subsets.GetOrAdd(others, _ => Cut(CommonCharacters + others));
        }
    }

    private static FontFace Read(string path)
    {
        Span<byte> signature = stackalloc byte[4];
        try
        {
            using (FileStream file = File.OpenRead(path))
            {
                file.ReadExactly(signature);
            }

            return signature is [0, 1, 0, 0] || signature.SequenceEqual("true"u8)
                ? new FontFace(path)
                : throw new InvalidDataException("It has no TrueType outlines.");
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // PDFsharp has no exception of its own for a damaged font: it throws whatever the parser runs into.
            throw new BadInputException(path, "This font cannot be read. Give the path of a TrueType (.ttf) file.", fault);
        }
    }

    /// <summary>
    /// PDFsharp cuts a font only while it saves a document, so the subset is taken from a page made for the purpose.
    /// </summary>
    private FontSubset Cut(string characters)
    {
        using var scratch = new PdfDocument();
        using (var page = XGraphics.FromPdfPage(scratch.AddPage()))
        {
            page.DrawString(characters, font, XBrushes.Black, 0, 0);
        }

        scratch.Save(new MemoryStream());
        PdfDictionary descriptor = scratch.Internals.GetAllObjects()
            .OfType<PdfDictionary>()
            .Single(dictionary => dictionary.Elements.ContainsKey("/FontFile2"));
        IEnumerable<Glyph> found = characters.EnumerateRunes().Select(rune => Find(rune.Value)).OfType<Glyph>();
        Glyph[] glyphs = [.. found.DistinctBy(glyph => glyph.Id)];
        return new FontSubset(descriptor, glyphs);
    }

    /// <summary>Lets a file's path stand for a family's name.</summary>
    private sealed class PathResolver : IFontResolver
    {
        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) => new(familyName);

        public byte[] GetFont(string faceName) => File.ReadAllBytes(faceName);
    }
}
