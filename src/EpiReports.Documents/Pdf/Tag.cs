namespace EpiReports.Documents.Pdf;

/// <summary>A standard structure type (ISO 32000-1, 14.8.4), with the attributes and description that go with it.</summary>
internal sealed record Tag(string Name, string Attributes = "", string? Description = null)
{
    public static Tag Document { get; } = new("Document");

    public static Tag Division { get; } = new("Div");

    public static Tag Paragraph { get; } = new("P");

    public static Tag Caption { get; } = new("Caption");

    public static Tag Link { get; } = new("Link");

    public static Tag List { get; } = new("L");

    public static Tag ListItem { get; } = new("LI");

    public static Tag ListLabel { get; } = new("Lbl");

    public static Tag ListBody { get; } = new("LBody");

    public static Tag Contents { get; } = new("TOC");

    public static Tag ContentsItem { get; } = new("TOCI");

    public static Tag Table { get; } = new("Table");

    public static Tag Row { get; } = new("TR");

    public static Tag Cell { get; } = new("TD");

    public static Tag RowHeader { get; } = new("TH", "/A<</O/Table/Scope/Row>>");

    public static Tag Heading(int level) => new($"H{level}");

    public static Tag ColumnHeader(int span = 1) => new("TH", $"/A<</O/Table/Scope/Column/ColSpan {span}>>");

    public static Tag Figure(string description) => new("Figure", Description: description);
}
