using System.Collections;
using EpiReports.Files.Tables.Cells;

namespace EpiReports.Files.Tables;

/// <summary>Numbers the distinct texts of a column in order of first appearance, making a string only for a new one.</summary>
public sealed class LabelIndex : IReadOnlyList<string>
{
    private readonly List<string> labels = [];
    private readonly Dictionary<string, int> byText = [];
    private readonly Dictionary<byte[], int>.AlternateLookup<ReadOnlySpan<byte>> byBytes =
        new Dictionary<byte[], int>(new BytesComparer()).GetAlternateLookup<ReadOnlySpan<byte>>();

    // A column mostly repeats a few short labels, and these are found here without hashing.
    private readonly (ulong Key, int Index)[] recent = new (ulong, int)[64];

    public int Count => labels.Count;

    public string this[int index] => labels[index];

    public int IndexOf(ReadOnlySpan<byte> cell)
    {
        if (cell.Length >= sizeof(ulong))
        {
            return Look(cell);
        }

        ulong key = 1;
        foreach (byte symbol in cell)
        {
            key = (key << 8) | symbol;
        }

        ref var slot = ref recent[(key * 0x9E3779B97F4A7C15) >> 58];
        if (slot.Key != key)
        {
            slot = (key, Look(cell));
        }

        return slot.Index;
    }

    /// <summary>For joining the indexes of a file's parts.</summary>
    public int IndexOf(string label)
    {
        if (byText.TryAdd(label, labels.Count))
        {
            labels.Add(label);
        }

        return byText[label];
    }

    public IEnumerator<string> GetEnumerator() => labels.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private int Look(ReadOnlySpan<byte> cell) =>
        byBytes.TryGetValue(cell, out int index) ? index : byBytes[cell] = IndexOf(CellText.Decode(cell));

    private sealed class BytesComparer : IEqualityComparer<byte[]>, IAlternateEqualityComparer<ReadOnlySpan<byte>, byte[]>
    {
        public bool Equals(byte[]? x, byte[]? y) => x.AsSpan().SequenceEqual(y);

        public bool Equals(ReadOnlySpan<byte> alternate, byte[] other) => alternate.SequenceEqual(other);

        public int GetHashCode(byte[] obj) => GetHashCode(obj.AsSpan());

        public int GetHashCode(ReadOnlySpan<byte> alternate)
        {
            var hash = default(HashCode);
            hash.AddBytes(alternate);
            return hash.ToHashCode();
        }

        public byte[] Create(ReadOnlySpan<byte> alternate) => alternate.ToArray();
    }
}
