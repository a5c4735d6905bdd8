namespace EpiReports.Documents.Content;

/// <summary>Words in more than one weight or colour, joined with +. A string converts to plain text, never to markup.</summary>
internal sealed record RichText(IReadOnlyList<TextRun> Runs)
{
    public static implicit operator RichText(string text) => new([new TextRun(text)]);

    public static RichText operator +(RichText left, RichText right) => new([.. left.Runs, .. right.Runs]);

    public static RichText Bold(string text) => new([new TextRun(text) { Bold = true }]);

    public static RichText In(Ink ink, string text) => new([new TextRun(text) { Ink = ink }]);

    /// <summary>"page 7", linked to the block or row with that anchor.</summary>
    public static RichText PageOf(string anchor) => new([new TextRun("page\u00A0") { Ink = Ink.Accent, PageOf = anchor }]);

    public override string ToString() => string.Concat(Runs.Select(run => run.Text));
}

internal sealed record TextRun(string Text)
{
    public bool Bold { get; init; }

    /// <summary>Set above the line, as a footnote's letter is.</summary>
    public bool Raised { get; init; }

    /// <summary>Null for the colour of the text around it.</summary>
    public Ink? Ink { get; init; }

    /// <summary>A web or mail address that the text links to.</summary>
    public Uri? Address { get; init; }

    /// <summary>The anchor whose page number follows the text.</summary>
    public string? PageOf { get; init; }
}

/// <summary>The few colours of a report, by their purpose.</summary>
internal enum Ink
{
    Text,
    Muted,
    Accent,
    Alert,

    /// <summary>Marks in a chart that only give context.</summary>
    Faint,
    Rule,
    Band,
    AccentTint,
    AlertTint,
    Paper,
}
