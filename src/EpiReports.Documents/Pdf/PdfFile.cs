using System.Buffers.Binary;
using System.IO.Compression;
using System.Security.Cryptography;
using PdfSharp.Pdf;

namespace EpiReports.Documents.Pdf;

/// <summary>
/// Numbered objects in a PDF 1.7 file. Tagging makes an object of every table cell, so all but streams are packed into
/// compressed object streams (ISO 32000-1, 7.5.7), which PDFsharp cannot write.
/// </summary>
internal sealed class PdfFile : IDisposable
{
    public const string Deflated = "/Filter/FlateDecode";

    private const int ObjectsInPack = 2000;

    // Pages are compressed for each PDF, but fonts and pictures once for all.
    private static readonly ZLibCompressionOptions Quick = new() { CompressionLevel = 2 };
    private static readonly ZLibCompressionOptions Thorough = new() { CompressionLevel = 6 };

    private readonly Utf8Buffer output = new(128 * 1024);
    private readonly Utf8Buffer packIndex = new();
    private readonly Utf8Buffer packBodies = new(64 * 1024);
    private readonly List<Place> places = [default];
    private int packNumber;
    private int packCount;

    public PdfFile() => output.Write([.. "%PDF-1.7\n%"u8, 0xE2, 0xE3, 0xCF, 0xD3, (byte)'\n']);

    public static byte[] Deflate(ReadOnlySpan<byte> data) => Deflate(data, Quick);

    /// <summary>
    /// Compresses a stream of PDFsharp's again. Its own lack the closing checksum (RFC 1950), which strict readers report.
    /// </summary>
    public static byte[] Recompress(PdfDictionary.PdfStream stream) => Deflate(stream.UnfilteredValue, Thorough);

    /// <summary>
    /// Sets aside numbers in a row, for objects that others refer to before they are written. Returns the first.
    /// </summary>
    public int Reserve(int count = 1)
    {
        int first = places.Count;
        places.AddRange(new Place[count].AsSpan());
        return first;
    }

    /// <summary>Starts an object, whose body the caller writes to the buffer before it starts another.</summary>
    public Utf8Buffer Begin(int number)
    {
        if (packCount == ObjectsInPack)
        {
            FlushPack();
        }

        if (packCount == 0)
        {
            packNumber = Reserve();
        }

        packBodies.Write((byte)'\n');
        packIndex.Write($"{number} {packBodies.Length} ");
        places[number] = new Place(PlaceKind.InPack, packNumber, packCount++);
        return packBodies;
    }

    public Utf8Buffer Add(out int number)
    {
        number = Reserve();
        return Begin(number);
    }

    /// <param name="entries">The stream's dictionary, less its length.</param>
    /// <param name="data">Encoded as the entries say.</param>
    public int AddStream(string entries, ReadOnlySpan<byte> data) => WriteStream(Reserve(), entries, data);

    /// <summary>Ends the file. Its identifier is a hash of its content, so that equal documents are equal files.</summary>
    public byte[] Finish(int catalogue, int information)
    {
        FlushPack();
        string id = Convert.ToHexString(SHA256.HashData(output.Written), 0, 16);
        int number = Reserve();
        int offset = output.Length;
        places[number] = new Place(PlaceKind.AtOffset, offset, 0);
        WriteStream(
            number,
            $"/Type/XRef/Size {places.Count}/W[1 4 2]/Root {catalogue} 0 R/Info {information} 0 R/ID[<{id}><{id}>]{Deflated}",
            Deflate(CrossReferences()));
        output.Write($"startxref\n{offset}\n%%EOF\n");
        return output.Written.ToArray();
    }

    public void Dispose()
    {
        output.Dispose();
        packIndex.Dispose();
        packBodies.Dispose();
    }

    private static byte[] Deflate(ReadOnlySpan<byte> data, ZLibCompressionOptions effort)
    {
        using var deflated = new MemoryStream(64 + (data.Length / 3));
        using (var compressor = new ZLibStream(deflated, effort))
        {
            compressor.Write(data);
        }

        return deflated.ToArray();
    }

    private int WriteStream(int number, string entries, ReadOnlySpan<byte> data)
    {
        places[number] = new Place(PlaceKind.AtOffset, output.Length, 0);
        output.Write($"{number} 0 obj\n<<{entries}/Length {data.Length}>>\nstream\n");
        output.Write(data);
        output.Write("\nendstream\nendobj\n"u8);
        return number;
    }

    private void FlushPack()
    {
        int first = packIndex.Length;
        packIndex.Write(packBodies.Written);
        WriteStream(packNumber, $"/Type/ObjStm/N {packCount}/First {first}{Deflated}", Deflate(packIndex.Written));
        packIndex.Clear();
        packBodies.Clear();
        packCount = 0;
    }

    private byte[] CrossReferences()
    {
        const int Width = 7;
        byte[] table = new byte[Width * places.Count];
        places[0] = new Place(PlaceKind.Free, 0, ushort.MaxValue);
        for (int number = 0; number < places.Count; number++)
        {
            Span<byte> entry = table.AsSpan(Width * number);
            entry[0] = (byte)places[number].Kind;
            BinaryPrimitives.WriteInt32BigEndian(entry[1..], places[number].OffsetOrPack);
            BinaryPrimitives.WriteUInt16BigEndian(entry[5..], (ushort)places[number].Index);
        }

        return table;
    }

    /// <summary>An entry of the cross-reference stream (ISO 32000-1, table 18).</summary>
    private readonly record struct Place(PlaceKind Kind, int OffsetOrPack, int Index);

    private enum PlaceKind
    {
        Free = 0,
        AtOffset = 1,
        InPack = 2,
    }
}
