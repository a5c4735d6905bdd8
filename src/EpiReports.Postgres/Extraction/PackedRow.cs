using System.Buffers.Binary;
using Npgsql;

namespace EpiReports.Postgres.Extraction;

/// <summary>
/// A whole row sent as one value, which Npgsql hands over several times faster than its columns one by one. The layout is that of
/// PostgreSQL's record_send: the number of fields, and for each its type, its length (−1 for null) and its bytes.
/// </summary>
internal ref struct PackedRow(ReadOnlySpan<byte> record)
{
    private ReadOnlySpan<byte> rest = record[sizeof(int)..];

    public static string Select(IEnumerable<string> fields) => $"select record_send(row({string.Join(", ", fields)}))";

    /// <summary>Reads the current row into the buffer, or into a larger one that replaces it.</summary>
    public static ReadOnlySpan<byte> Read(NpgsqlDataReader reader, ref byte[] buffer)
    {
        int length = (int)reader.GetBytes(0, 0, buffer, 0, buffer.Length);
        if (length == buffer.Length)
        {
            buffer = new byte[2 * length];
            return Read(reader, ref buffer);
        }

        return buffer.AsSpan(0, length);
    }

    /// <summary>The next field's bytes; none if it is null.</summary>
    public ReadOnlySpan<byte> Next()
    {
        int length = Math.Max(0, BinaryPrimitives.ReadInt32BigEndian(rest[sizeof(int)..]));
        ReadOnlySpan<byte> field = rest.Slice(2 * sizeof(int), length);
        rest = rest[((2 * sizeof(int)) + length)..];
        return field;
    }

    /// <summary>The next field, a float8; null if it is null.</summary>
    public double? NextNumber() => Next() is { IsEmpty: false } field ? BinaryPrimitives.ReadDoubleBigEndian(field) : null;
}
