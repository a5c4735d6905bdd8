namespace EpiReports.Documents.Pdf;

/// <summary>Writes text strings in hexadecimal UTF-16, so that nothing in a user's text can be read as PDF syntax.</summary>
internal static class PdfString
{
    public static Utf8Buffer WriteString(this Utf8Buffer buffer, string text)
    {
        buffer.Write("<FEFF"u8);
        WriteCodeUnits(buffer, text);
        buffer.Write(">"u8);
        return buffer;
    }

    public static void WriteCodeUnits(Utf8Buffer buffer, string text)
    {
        foreach (char unit in text)
        {
            buffer.WriteHex(unit);
        }
    }
}
