using EpiReports.Documents.Content;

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

    /// <summary>The code points met so far that no font has, in order.</summary>
    public IEnumerable<int> Missing => regular.Missing.Union(bold.Missing).Order();

    public Typeface Of(TextStyle style) => style.Bold ? bold : regular;

    /// <summary>In points.</summary>
    public double Width(ReadOnlySpan<char> text, TextStyle style) => Of(style).Width(text) * style.Size / 1000;

    /// <summary>Cuts the subsets that nearly every PDF uses, which is the slowest step of the first PDF in a process.</summary>
    public void Prepare()
    {
        regular.Face.Subset("");
        bold.Face.Subset("");
    }
}
