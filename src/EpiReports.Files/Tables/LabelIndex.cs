using System.Collections;
using EpiReports.Files.Tables.Cells;

namespace EpiReports.Files.Tables;

/// <summary>Numbers the distinct texts of a column in order of first appearance, making a string only for a new one.</summary>
public sealed class LabelIndex : IReadOnlyList<string>
{
    private readonly List<string> _labels = [];
    private readonly Dictionary<string, int> _byText = [];
    private readonly Dictionary<byte[], int>.AlternateLookup<ReadOnlySpan<byte>> _byBytes =
        new Dictionary<byte[], int>(new BytesComparer()).GetAlternateLookup<ReadOnlySpan<byte>>();

    // A column mostly repeats a few short labels, and these are found here without hashing.
    private readonly (ulong Key, int Index)[] _recent = new (ulong, int)[64];

    public int Count => _labels.Count;

    public string this[int index] => _labels[index];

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

        ref var recent = ref _recent[(key * 0x9E3779B97F4A7C15) >> 58];
        if (recent.Key != key)
        {
            recent = (key, Look(cell));
        }

        return recent.Index;
    }

    /// <summary>For joining the indexes of a file's parts.</summary>
    public int IndexOf(string label)
    {
        if (_byText.TryAdd(label, _labels.Count))
        {
            _labels.Add(label);
        }

        return _byText[label];
    }

    public IEnumerator<string> GetEnumerator() => _labels.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private int Look(ReadOnlySpan<byte> cell) =>
        _byBytes.TryGetValue(cell, out int index) ? index : _byBytes[cell] = IndexOf(CellText.Decode(cell));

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
