using System.Collections.Concurrent;
using System.Globalization;
using System.Text;

namespace EpiReports.Documents.Pdf;

/// <summary>
/// One weight of the report's font, with other fonts behind it for the characters that it lacks. Safe to share between threads.
/// </summary>
internal sealed class Typeface
{
    /// <summary>Characters below this, which takes in the alphabets and the report's symbols, are found by index.</summary>
    private const int Indexed = 0x2600;

    private readonly Glyph[]?[] indexed = new Glyph[Indexed][];
    private readonly ConcurrentDictionary<int, Glyph[]> others = new();
    private readonly ConcurrentDictionary<int, bool> missing = new();
    private readonly Lazy<FontFace>[] fallbacks;

    public Typeface(string path, IEnumerable<string> fallbackPaths)
    {
        Face = FontFace.Load(path);
        fallbacks = [.. fallbackPaths.Except([path]).Select(other => new Lazy<FontFace>(() => FontFace.Load(other)))];
    }

    public FontFace Face { get; }

    /// <summary>The code points met so far that no font has.</summary>
    public IEnumerable<int> Missing => missing.Keys;

    public bool MetRightToLeft { get; private set; }

    /// <summary>The width of the text in thousandths of the font's size.</summary>
    public int Width(ReadOnlySpan<char> text)
    {
        int width = 0;
        for (int index = 0; index < text.Length;)
        {
            foreach (Glyph glyph in Next(text, ref index))
            {
                width += glyph.Width;
            }
        }

        return width;
    }

    /// <summary>The glyphs for the character at an index, which then moves past it.</summary>
    public Glyph[] Next(ReadOnlySpan<char> text, ref int index)
    {
        char character = text[index];
        if (character < Indexed)
        {
            index++;
            return indexed[character] ??= Resolve(character);
        }

        Rune.DecodeFromUtf16(text[index..], out Rune rune, out int length);
        index += length;
        return others.GetOrAdd(rune.Value, Resolve);
    }

    /// <summary>A character that no font has is spelt out, as [U+4E2D], so that two names never look alike.</summary>
    private Glyph[] Resolve(int codePoint)
    {
        var rune = new Rune(codePoint);
        if (Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format || codePoint is >= 0xFE00 and <= 0xFE0F)
        {
            // Joiners, direction marks and variation selectors have no shape of their own.
            return [];
        }

        if (codePoint is >= 0x0590 and <= 0x08FF)
        {
            MetRightToLeft = true;
        }

        int drawn = Rune.IsWhiteSpace(rune) ? ' ' : codePoint;
        Glyph? glyph = drawn != ' ' && Rune.IsControl(rune)
            ? null
            : Face.Find(drawn) ?? fallbacks.Select(face => face.Value.Find(drawn)).FirstOrDefault(found => found is not null);
        if (glyph is not null)
        {
            return [glyph];
        }

        missing[codePoint] = true;
        return [.. $"[U+{codePoint:X4}]".Select(letter => Face.Find(letter)).OfType<Glyph>()];
    }
}
