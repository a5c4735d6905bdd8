using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using MarkdownBlock = Markdig.Syntax.Block;

namespace EpiReports.Documents.Content;

/// <summary>
/// Turns a definition's Markdown into blocks. The report has two weights, so all emphasis is bold. HTML stays text.
/// </summary>
internal static class MarkdownText
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().DisableHtml().Build();

    public static IReadOnlyList<Block> ToBlocks(string markdown)
    {
        try
        {
            return [.. Markdown.Parse(markdown, Pipeline).SelectMany(Convert)];
        }
        catch (ArgumentException)
        {
            // Markdig refuses very deep nesting. The words can still be printed as they were typed.
            return [new Paragraph(markdown)];
        }
    }

    private static IEnumerable<Block> Convert(MarkdownBlock block) => block switch
    {
        HeadingBlock heading => [new Heading(TextOf(heading).ToString())],
        ListBlock list => [new ItemList([.. list.Select(TextOf)], list.IsOrdered)],
        QuoteBlock quote => [new Notice(null, TextOf(quote))],
        ParagraphBlock or CodeBlock => [new Paragraph(TextOf(block))],
        _ => [],
    };

    private static RichText TextOf(MarkdownBlock block) => block switch
    {
        CodeBlock code => code.Lines.ToString(),
        LeafBlock { Inline: { } inline } => new RichText([.. Runs(inline, new TextRun(""))]),
        ListBlock list => OnePerLine(list.Select(item => (RichText)"– " + TextOf(item))),
        ContainerBlock container => OnePerLine(container.Select(TextOf)),
        _ => "",
    };

    private static RichText OnePerLine(IEnumerable<RichText> lines) =>
        lines.DefaultIfEmpty("").Aggregate((above, below) => above + "\n" + below);

    private static IEnumerable<TextRun> Runs(Inline inline, TextRun style) => inline switch
    {
        LiteralInline literal => [style with { Text = literal.Content.ToString() }],
        CodeInline code => [style with { Text = code.Content }],
        HtmlEntityInline entity => [style with { Text = entity.Transcoded.ToString() }],
        LineBreakInline lineBreak => [style with { Text = lineBreak.IsHard ? "\n" : " " }],
        AutolinkInline link => [Linked(style with { Text = link.Url }, link.IsEmail ? $"mailto:{link.Url}" : link.Url)],
        LinkInline { IsImage: false } link => link.SelectMany(child => Runs(child, Linked(style, link.Url))),
        EmphasisInline emphasis => emphasis.SelectMany(child => Runs(child, style with { Bold = true })),
        ContainerInline container => container.SelectMany(child => Runs(child, style)),
        _ => [],
    };

    /// <summary>Only web and mail addresses become links: a report must not open files or start programs.</summary>
    private static TextRun Linked(TextRun run, string? url) =>
        Uri.TryCreate(url, UriKind.Absolute, out Uri? address) && address.Scheme is "http" or "https" or "mailto"
            ? run with { Address = address, Ink = Ink.Accent }
            : run;
}
