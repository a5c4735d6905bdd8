using UglyToad.PdfPig;

namespace EpiReports.Cli.Tests.Runs;

internal static class PdfText
{
    public static string Of(string path)
    {
        using var pdf = PdfDocument.Open(path);
        return string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()).Select(word => word.Text));
    }
}
