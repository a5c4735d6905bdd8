using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace EpiReports.Documents;

/// <summary>Growing UTF-8 text in pooled memory, which takes interpolated strings without making strings of them.</summary>
internal sealed class Utf8Buffer(int capacity = 16 * 1024) : IDisposable
{
    private const int LongestNumber = 32;

    private byte[] bytes = ArrayPool<byte>.Shared.Rent(capacity);

    public int Length { get; private set; }

    public ReadOnlySpan<byte> Written => bytes.AsSpan(0, Length);

    public void Write(ReadOnlySpan<byte> text)
    {
        text.CopyTo(Room(text.Length));
        Length += text.Length;
    }

    public void Write(byte character)
    {
        Room(1)[0] = character;
        Length++;
    }

    public void WriteText(ReadOnlySpan<char> text) => Length += Encoding.UTF8.GetBytes(text, Room(3 * text.Length));

    /// <summary>Writes an interpolated string. Its doubles are written to two decimals, which is all that a page needs.</summary>
    public Utf8Buffer Write([InterpolatedStringHandlerArgument("")] Interpolation text) => text.Buffer == this
        ? this
        : throw new ArgumentException("The text was written to another buffer.", nameof(text));

    public void WriteWhole(long number)
    {
        number.TryFormat(Room(LongestNumber), out int written, default, CultureInfo.InvariantCulture);
        Length += written;
    }

    public void WriteNumber(double number, ReadOnlySpan<char> format = default)
    {
        // Whole numbers are common and several times quicker, and this way a negative zero loses its sign.
        if (double.IsInteger(number) && Math.Abs(number) < 1e15)
        {
            WriteWhole((long)number);
            return;
        }

        number.TryFormat(Room(LongestNumber), out int written, format, CultureInfo.InvariantCulture);
        Length += written;
    }

    /// <summary>Writes four hexadecimal digits.</summary>
    public void WriteHex(ushort code)
    {
        Span<byte> room = Room(4);
        for (int digit = 0; digit < 4; digit++)
        {
            room[digit] = "0123456789ABCDEF"u8[(code >> (12 - (4 * digit))) & 15];
        }

        Length += 4;
    }

    public void Clear() => Length = 0;

    public void Dispose()
    {
        ArrayPool<byte>.Shared.Return(bytes);
        bytes = [];
    }

    private void WriteHundredths(double number)
    {
        long hundredths = (long)Math.Round(number * 100);
        if (hundredths < 0)
        {
            Write((byte)'-');
        }

        var (whole, fraction) = Math.DivRem(Math.Abs(hundredths), 100);
        WriteWhole(whole);
        if (fraction != 0)
        {
            Write([(byte)'.', (byte)('0' + (fraction / 10)), (byte)('0' + (fraction % 10))]);
        }
    }

    private Span<byte> Room(int size)
    {
        if (bytes.Length - Length < size)
        {
            Grow(size);
        }

        return bytes.AsSpan(Length);
    }

    private void Grow(int size)
    {
        byte[] larger = ArrayPool<byte>.Shared.Rent(Math.Max(2 * bytes.Length, Length + size));
        Written.CopyTo(larger);
        ArrayPool<byte>.Shared.Return(bytes);
        bytes = larger;
    }

    [InterpolatedStringHandler]
    public readonly struct Interpolation
    {
        public Interpolation(int literalLength, int formattedCount, Utf8Buffer buffer)
        {
            Buffer = buffer;
            buffer.Room(literalLength + formattedCount);
        }

        public Utf8Buffer Buffer { get; }

        public void AppendLiteral(string text) => Buffer.WriteText(text);

        public void AppendFormatted(string text) => Buffer.WriteText(text);

        public void AppendFormatted(int number) => Buffer.WriteWhole(number);

        public void AppendFormatted(double number) => Buffer.WriteHundredths(number);
    }
}
