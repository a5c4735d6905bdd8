using System.Buffers;
using System.Buffers.Binary;
using System.Text;

namespace EpiReports.Postgres.Import;

/// <summary>
/// Writes rows in COPY's binary format (PostgreSQL manual, COPY, "Binary Format"). Npgsql's importer does the same, but
/// looks up a converter for each value, which takes most of the time of a large import.
/// </summary>
internal sealed class BinaryCopy
{
    private const int Batch = 1 << 16;
    private const int Null = -1;
    private const short EndOfRows = -1;

    private static readonly DateOnly Epoch = new(2000, 1, 1);

    /// <summary>The signature, no flags and no extension.</summary>
    private static readonly byte[] Header = [.. "PGCOPY\n"u8, 0xFF, .. "\r\n\0"u8, 0, 0, 0, 0, 0, 0, 0, 0];

    private readonly ArrayBufferWriter<byte> bytes = new(2 * Batch);

    public void Write(Stream server, IEnumerable<object?[]> rows, CancellationToken cancellation)
    {
        bytes.Write(Header);
        foreach (object?[] row in rows)
        {
            BinaryPrimitives.WriteInt16BigEndian(Take(sizeof(short)), (short)row.Length);
            foreach (object? value in row)
            {
                WriteValue(value);
            }

            if (bytes.WrittenCount >= Batch)
            {
                cancellation.ThrowIfCancellationRequested();
                server.Write(bytes.WrittenSpan);
                bytes.ResetWrittenCount();
            }
        }

        BinaryPrimitives.WriteInt16BigEndian(Take(sizeof(short)), EndOfRows);
        server.Write(bytes.WrittenSpan);
    }

    private void WriteValue(object? value)
    {
        switch (value)
        {
            case string text:
                Encoding.UTF8.GetBytes(text, Field(Encoding.UTF8.GetByteCount(text)));
                break;
            case int number:
                BinaryPrimitives.WriteInt32BigEndian(Field(sizeof(int)), number);
                break;
            case long number:
                BinaryPrimitives.WriteInt64BigEndian(Field(sizeof(long)), number);
                break;
            case double number:
                BinaryPrimitives.WriteDoubleBigEndian(Field(sizeof(double)), number);
                break;
            case DateOnly date:
                BinaryPrimitives.WriteInt32BigEndian(Field(sizeof(int)), date.DayNumber - Epoch.DayNumber);
                break;
            default:
                BinaryPrimitives.WriteInt32BigEndian(Take(sizeof(int)), Null);
                break;
        }
    }

    /// <summary>Writes a value's length, and gives the room for the value.</summary>
    private Span<byte> Field(int length)
    {
        BinaryPrimitives.WriteInt32BigEndian(Take(sizeof(int)), length);
        return Take(length);
    }

    private Span<byte> Take(int length)
    {
        Span<byte> room = bytes.GetSpan(length)[..length];
        bytes.Advance(length);
        return room;
    }
}
