using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;

namespace EpiReports.Documents.Pdf;

internal readonly record struct TextStyle(double Size, bool Bold = false, Ink Ink = Ink.Text);

/// <summary>The two weights of a run's font.</summary>
internal sealed class FontSet
{
    private readonly Typeface regular;
    private readonly Typeface bold;

    public FontSet(FontFiles files)
    {
        FontFiles[] fallbacks = [.. FontFiles.Fallbacks];
        regular = new Typeface(files.Regular, fallbacks.Select(family => family.Regular));
        bold = new Typeface(files.Bold, fallbacks.Select(family => family.Bold));
    }

    public Typeface Of(TextStyle style) => style.Bold ? bold : regular;

    /// <summary>In points.</summary>
    public double Width(ReadOnlySpan<char> text, TextStyle style) => Of(style).Width(text) * style.Size / 1000;

    /// <summary>Tells of the characters met so far that the PDFs cannot show as they should be.</summary>
    public IEnumerable<string> Warnings()
    {
        string[] missing = [.. regular.Missing.Union(bold.Missing).Order().Select(codePoint => $"U+{codePoint:X4}")];
        if (missing.Length > 0)
        {
            yield return $"No font that was tried has {Words.List(missing, most: 8)}, so the PDFs spell each out, as "
                + $"[{missing[0]}]. Give the path of a TrueType font that has them as the font setting.";
        }

        if (regular.MetRightToLeft || bold.MetRightToLeft)
        {
            yield return "The PDFs cannot set Arabic or Hebrew: their letters are printed left to right, unjoined. "
                + "Have the queries return names in another script.";
        }
    }
}
