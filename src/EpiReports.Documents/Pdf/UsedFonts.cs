namespace EpiReports.Documents.Pdf;

/// <summary>The faces that one document has drawn with, and the uncommon characters that it needs of each.</summary>
internal sealed class UsedFonts
{
    private readonly List<FontFace> faces = [];
    private readonly HashSet<Glyph> uncommon = [];

    /// <summary>The face's number in the document's resources.</summary>
    public int IndexOf(FontFace face)
    {
        if (!faces.Contains(face))
        {
            faces.Add(face);
        }

        return faces.IndexOf(face);
    }

    public void Add(Glyph glyph)
    {
        if (!glyph.IsCommon)
        {
            uncommon.Add(glyph);
        }
    }

    /// <summary>Embeds the faces, and returns the entries of the resources' font dictionary.</summary>
    public string WriteTo(PdfFile file) =>
        string.Concat(faces.Select((face, index) => $"/F{index} {face.Subset(UncommonOf(face)).WriteTo(file)} 0 R"));

    private string UncommonOf(FontFace face) => uncommon.Count == 0
        ? ""
        : string.Concat(
            from glyph in uncommon
            where glyph.Face == face
            orderby glyph.CodePoint
            select char.ConvertFromUtf32(glyph.CodePoint));
}
