using System.Buffers;
using System.Text;
using System.Text.Unicode;
using EpiReports.Surveillance;

namespace EpiReports.Files.Tables.Text;

/// <summary>Works out how a file's text is encoded, and turns it into UTF-8.</summary>
internal static class EncodingGuess
{
    private const int Window = 1 << 16;

    public static Encoding Named(string name)
    {
        try
        {
            string usual = name.Replace("utf8", "utf-8", StringComparison.OrdinalIgnoreCase);
            bool numbered = int.TryParse(usual.Replace("cp", "", StringComparison.OrdinalIgnoreCase), out int page);
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            return numbered ? Encoding.GetEncoding(page) : Encoding.GetEncoding(usual);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            throw new BadInputException(
                "--encoding", $"'{name}' is no encoding. Try utf-8, utf-16, windows-1252 or the like.", fault);
        }
    }

    /// <summary>The encoding that the bytes show. <paramref name="cure"/> ends the refusal when they show none.</summary>
    public static Encoding Of(Spool bytes, string name, string cure)
    {
        byte[] buffer = new byte[Math.Min(Window, bytes.Length)];
        ReadOnlySpan<byte> head = buffer.AsSpan(0, bytes.Read(0, buffer));
        if (WideEncoding(head) is { } wide)
        {
            return wide;
        }

        if (FirstInvalidUtf8(bytes, buffer, out bool sawAccents) is not { } offset)
        {
            return Encoding.UTF8;
        }

        ReadOnlySpan<byte> rest = buffer.AsSpan(0, bytes.Read(offset, buffer));
        string? doubt = rest switch
        {
            _ when !LooksWestern(rest) && !sawAccents => "The text is neither UTF-8 nor, by its look, Windows-1252.",
            _ when sawAccents || HasUtf8Accents(rest) => "The text is UTF-8 in some places and not in others.",
            _ => null,
        };
        return doubt is null
            ? Named("windows-1252")
            : throw new BadInputException($"{name}:{LineAt(bytes, offset)}", $"{doubt} {cure}");
    }

    public static Spool ToUtf8(Spool bytes, Encoding encoding, string name)
    {
        bytes.Stream.Position = 0;
        using Stream utf8 = Encoding.CreateTranscodingStream(bytes.Stream, encoding, Encoding.UTF8, leaveOpen: true);
        return Spool.Copy(utf8, name);
    }

    private static Encoding? WideEncoding(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private static long? FirstInvalidUtf8(Spool bytes, byte[] buffer, out bool sawAccents)
    {
        sawAccents = false;
        char[]? decoded = null;
        long offset = 0;
        while (bytes.Read(offset, buffer) is > 0 and int count)
        {
            ReadOnlySpan<byte> window = buffer.AsSpan(0, count);
            if (Ascii.IsValid(window))
            {
                offset += count;
                continue;
            }

            OperationStatus status = Utf8.ToUtf16(
                window, decoded ??= new char[buffer.Length], out int read, out int written, false, isFinalBlock: count < Window);
            sawAccents |= written < read;
            offset += read;
            if (status == OperationStatus.InvalidData)
            {
                return offset;
            }
        }

        return null;
    }

    /// <summary>Western words have an accent here and there; in other scripts nearly every byte is above 127.</summary>
    private static bool LooksWestern(ReadOnlySpan<byte> text)
    {
        int high = 0;
        int inRuns = 0;
        for (int i = 0; i < text.Length; i++)
        {
            high += text[i] > 127 ? 1 : 0;
            inRuns += i >= 2 && text[i] > 127 && text[i - 1] > 127 && text[i - 2] > 127 ? 1 : 0;
        }

        return inRuns * 5 < high;
    }

    /// <summary>In Windows-1252 these pairs would be an Ã and a symbol, which nobody writes.</summary>
    private static bool HasUtf8Accents(ReadOnlySpan<byte> text)
    {
        for (int i = 1; i < text.Length; i++)
        {
            if (text[i - 1] == 0xC3 && text[i] is >= 0x80 and <= 0xBF)
            {
                return true;
            }
        }

        return false;
    }

    private static int LineAt(Spool bytes, long offset)
    {
        byte[] buffer = new byte[Window];
        int line = 1;
        for (long start = 0; start < offset; start += Window)
        {
            Span<byte> window = buffer.AsSpan(0, (int)Math.Min(Window, offset - start));
            line += window[..bytes.Read(start, window)].Count((byte)'\n');
        }

        return line;
    }
}
