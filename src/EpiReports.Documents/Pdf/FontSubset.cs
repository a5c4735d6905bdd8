using PdfSharp.Pdf;

namespace EpiReports.Documents.Pdf;

/// <summary>Some glyphs of a face, ready to embed as a composite font whose codes are glyph ids (ISO 32000-1, 9.7).</summary>
internal sealed class FontSubset
{
    private readonly string name;
    private readonly string metrics;
    private readonly string widths;
    private readonly byte[] program;
    private readonly string programEntries;
    private readonly byte[] unicodeMap;

    public FontSubset(PdfDictionary descriptor, Glyph[] glyphs)
    {
        PdfDictionary file = descriptor.Elements.GetDictionary("/FontFile2")!;
        program = PdfFile.Recompress(file.Stream);
        programEntries = $"{PdfFile.Deflated}/Length1 {file.Elements.GetInteger("/Length1")}";
        name = NameOf(descriptor.Elements.GetName("/FontName"), glyphs);
        metrics = MetricsOf(descriptor.Elements);
        widths = string.Concat(glyphs.Select(glyph => $"{glyph.Id}[{glyph.Width}]"));
        unicodeMap = UnicodeMap(glyphs);
    }

    /// <summary>Returns the font's object number.</summary>
    public int WriteTo(PdfFile file)
    {
        int programNumber = file.AddStream(programEntries, program);
        int mapNumber = file.AddStream(PdfFile.Deflated, unicodeMap);
        file.Add(out int descriptor).Write($"<</Type/FontDescriptor/FontName/{name}{metrics}/FontFile2 {programNumber} 0 R>>");
        file.Add(out int descendant)
            .Write($"<</Type/Font/Subtype/CIDFontType2/BaseFont/{name}/FontDescriptor {descriptor} 0 R/W[{widths}]")
            .Write($"/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/CIDToGIDMap/Identity>>");
        file.Add(out int font)
            .Write($"<</Type/Font/Subtype/Type0/BaseFont/{name}/Encoding/Identity-H")
            .Write($"/DescendantFonts[{descendant} 0 R]/ToUnicode {mapNumber} 0 R>>");
        return font;
    }

    /// <summary>
    /// A subset's name starts with six letters that tell it from other subsets. PDFsharp's are random; these are not.
    /// </summary>
    private static string NameOf(string randomName, Glyph[] glyphs)
    {
        uint hash = glyphs.Aggregate(17u, (sum, glyph) => unchecked((31 * sum) + glyph.Id + (uint)glyph.Width));
        string letters = string.Concat(Enumerable.Range(0, 6).Select(i => (char)('A' + ((hash >> (5 * i)) % 26))));
        string face = string.Concat(randomName[(randomName.IndexOf('+') + 1)..].Replace(',', '-').Where(IsPlain));
        return $"{letters}+{face}";

        static bool IsPlain(char character) => char.IsAsciiLetterOrDigit(character) || character == '-';
    }

    private static string MetricsOf(PdfDictionary.DictionaryElements descriptor)
    {
        PdfRectangle box = descriptor.GetRectangle("/FontBBox");
        int ascent = (int)descriptor.GetReal("/Ascent");
        int descent = -Math.Abs((int)descriptor.GetReal("/Descent"));
        int capHeight = (int)descriptor.GetReal("/CapHeight");
        return "/Flags 32/ItalicAngle 0/StemV 80"
            + FormattableString.Invariant($"/Ascent {ascent}/Descent {descent}/CapHeight {capHeight}")
            + FormattableString.Invariant($"/FontBBox[{box.X1:F0} {box.Y1:F0} {box.X2:F0} {box.Y2:F0}]");
    }

    /// <summary>What lets text be searched, copied and read aloud (ISO 32000-1, 9.10.3).</summary>
    private static byte[] UnicodeMap(Glyph[] glyphs)
    {
        using var map = new Utf8Buffer();
        map.Write("/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n"u8);
        map.Write("/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"u8);
        map.Write("/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n"u8);
        map.Write("1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n"u8);
        foreach (Glyph[] hundred in glyphs.Chunk(100))
        {
            map.Write($"{hundred.Length} beginbfchar\n");
            foreach (Glyph glyph in hundred)
            {
                map.Write("<"u8);
                map.WriteHex(glyph.Id);
                map.Write("> <"u8);
                PdfString.WriteCodeUnits(map, char.ConvertFromUtf32(glyph.CodePoint));
                map.Write(">\n"u8);
            }

            map.Write("endbfchar\n"u8);
        }

        map.Write("endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n"u8);
        return PdfFile.Deflate(map.Written);
    }
}
