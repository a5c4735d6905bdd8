using System.Buffers.Binary;
using EpiReports.Surveillance;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Advanced;

namespace EpiReports.Documents.Pdf;

/// <summary>A PNG or JPEG picture, which PDFsharp decodes once for all of a run's PDFs.</summary>
internal sealed class Logo
{
    public const string ResourceName = "Logo";

    private const long MostPixels = 16_000_000;

    private readonly PdfDictionary image;

    private Logo(PdfDictionary image, double aspect)
    {
        this.image = image;
        Aspect = aspect;
    }

    /// <summary>Width over height.</summary>
    public double Aspect { get; }

    private static ReadOnlySpan<byte> PngSignature => [0x89, (byte)'P', (byte)'N', (byte)'G'];

    /// <param name="bytes">The file.</param>
    /// <param name="place">Where the definition names it, for errors.</param>
    public static Logo Read(byte[] bytes, string place)
    {
        bool png = bytes.Length > 24 && bytes.AsSpan().StartsWith(PngSignature);
        if (!png && bytes is not [0xFF, 0xD8, ..])
        {
            throw new BadInputException(place, "The logo is not a PNG or JPEG picture. Save it as one of those.");
        }

        if (png && PngHeaderField(bytes, 16) * PngHeaderField(bytes, 20) > MostPixels)
        {
            throw new BadInputException(place, "The logo has over 16 million pixels. Save it smaller: 1,000 across are plenty.");
        }

        try
        {
            return png || IsWholeJpeg(bytes) ? Decode(bytes) : throw new InvalidDataException("The JPEG is cut short.");
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // PDFsharp has no exception of its own for a damaged picture: it throws whatever the decoder runs into.
            throw new BadInputException(place, "The logo cannot be read. Save it again as an RGB JPEG or 8-bit PNG.", fault);
        }
    }

    /// <summary>Returns the image's object number.</summary>
    public int WriteTo(PdfFile file) => Copy(image, file);

    private static double PngHeaderField(byte[] png, int offset) => BinaryPrimitives.ReadUInt32BigEndian(png.AsSpan(offset));

    private static Logo Decode(byte[] bytes)
    {
        using var scratch = new PdfDocument();
        using var picture = XImage.FromStream(new MemoryStream(bytes, 0, bytes.Length, writable: false, publiclyVisible: true));
        PdfPage page = scratch.AddPage();
        using (var graphics = XGraphics.FromPdfPage(page))
        {
            graphics.DrawImage(picture, 0, 0);
        }

        foreach (PdfDictionary stream in scratch.Internals.GetAllObjects().OfType<PdfDictionary>().Where(IsDeflatedImage))
        {
            stream.Stream.Value = PdfFile.Recompress(stream.Stream);
        }

        PdfItem reference = page.Resources.Elements.GetDictionary("/XObject")!.Elements.Values.Single()!;
        return new Logo((PdfDictionary)((PdfReference)reference).Value, (double)picture.PixelWidth / picture.PixelHeight);
    }

    private static bool IsDeflatedImage(PdfDictionary candidate) =>
        candidate.Elements.GetName("/Subtype") == "/Image" && candidate.Elements["/Filter"] is PdfName { Value: "/FlateDecode" };

    /// <summary>Whether the end marker follows the last scan's start. PDFsharp reads only a JPEG's header.</summary>
    private static bool IsWholeJpeg(ReadOnlySpan<byte> jpeg) =>
        jpeg.LastIndexOf([(byte)0xFF, (byte)0xD9]) > jpeg.LastIndexOf([(byte)0xFF, (byte)0xDA]);

    /// <summary>Copies a stream, and those that it refers to: an image's palette and mask.</summary>
    private static int Copy(PdfDictionary stream, PdfFile file) => file.AddStream(Entries(stream, file), stream.Stream.Value);

    private static string Entries(PdfDictionary dictionary, PdfFile file) => string.Concat(dictionary.Elements
        .Where(entry => entry.Key != "/Length" && !(entry.Key == "/Mask" && dictionary.Elements.ContainsKey("/SMask")))
        .OrderBy(entry => entry.Key, StringComparer.Ordinal)
        .Select(entry => $"{entry.Key} {Syntax(entry.Value, file)}"));

    private static string Syntax(PdfItem? item, PdfFile file) => item switch
    {
        PdfReference reference => Syntax(reference.Value, file),
        PdfDictionary { Stream: not null } stream => $"{Copy(stream, file)} 0 R",
        PdfDictionary dictionary => $"<<{Entries(dictionary, file)}>>",
        PdfArray array => $"[{string.Join(' ', array.Elements.Select(element => Syntax(element, file)))}]",
        PdfBoolean truth => truth.Value ? "true" : "false",
        _ => item?.ToString() ?? "null",
    };
}
