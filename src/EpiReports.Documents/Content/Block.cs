namespace EpiReports.Documents.Content;

/// <summary>A part of a document that takes the full width of the page.</summary>
internal abstract record Block
{
    /// <summary>The name by which links and page references find this block.</summary>
    public string? Anchor { get; init; }
}

/// <summary>Level 1 opens a section and is in the contents; levels 1 and 2 are bookmarks. A heading never ends a page.</summary>
internal sealed record Heading(string Text, int Level = 2) : Block
{
    /// <summary>False leaves only the bookmark, for a section that the document's title opens.</summary>
    public bool Printed { get; init; } = true;
}

internal sealed record Paragraph(RichText Text, ParagraphStyle Style = ParagraphStyle.Body) : Block;

internal enum ParagraphStyle
{
    Body,

    /// <summary>Explains what follows, and stays on its page.</summary>
    Introduction,

    /// <summary>Small print.</summary>
    Note,
}

internal sealed record ItemList(IReadOnlyList<RichText> Items, bool Numbered = false) : Block;

/// <summary>Terms at the left, each with its explanation beside it.</summary>
internal sealed record Glossary(IReadOnlyList<GlossaryEntry> Entries) : Block;

internal sealed record GlossaryEntry(string Term, RichText Explanation);

/// <summary>Up to four large numbers side by side.</summary>
internal sealed record KeyFigures(IReadOnlyList<KeyFigure> Figures) : Block;

internal sealed record KeyFigure(string Value, string Label, string? Detail = null, bool Alert = false);

/// <summary>A finding or a warning, set off by a bar in the margin. An alert's bar is in the colour for alerts.</summary>
internal sealed record Notice(RichText? Title, RichText Text, bool Alert = false) : Block;

/// <summary>The sections with their pages. A short document leaves it out.</summary>
internal sealed record Contents : Block;
