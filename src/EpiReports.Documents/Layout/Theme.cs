using EpiReports.Documents.Content;
using EpiReports.Documents.Pdf;

namespace EpiReports.Documents.Layout;

/// <summary>The sizes of type and the rules. Body text is at least 9 points, and nothing is under 8.</summary>
internal static class Theme
{
    public static TextStyle Title { get; } = new(24, Bold: true);

    public static TextStyle LongTitle { get; } = new(17, Bold: true);

    public static TextStyle Subtitle { get; } = new(10.5, Ink: Ink.Muted);

    public static TextStyle Organisation { get; } = new(10, Bold: true, Ink.Accent);

    public static TextStyle SectionHeading { get; } = new(16, Bold: true, Ink.Accent);

    public static TextStyle Subheading { get; } = new(11.5, Bold: true, Ink.Accent);

    public static TextStyle Caption { get; } = new(9.5, Bold: true);

    public static TextStyle Body { get; } = new(9.5);

    public static TextStyle Compact { get; } = new(9);

    public static TextStyle Small { get; } = new(8, Ink: Ink.Muted);

    public static TextStyle KeyFigure { get; } = new(21, Bold: true, Ink.Accent);

    public static Stroke Hairline { get; } = new(Ink.Rule, 0.4);

    public static Stroke Guide { get; } = new(Ink.Faint, 0.5);

    public static Stroke HeavyRule { get; } = new(Ink.Text, 0.7);

    /// <summary>The distance from one baseline to the next.</summary>
    public static double Leading(this TextStyle style) => style.Size * (style.Size < 9 || style.Size > 12 ? 1.25 : 1.4);

    /// <summary>The distance from the top of a line to its baseline, which centres capitals and digits in the line.</summary>
    public static double Ascent(this TextStyle style) => (style.Leading() / 2) + (0.35 * style.Size);
}
