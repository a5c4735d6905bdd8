using System.Text;
using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Postgres.Extraction;

/// <summary>Turns one key column's values into a table's codes. Labels are trimmed, and a blank one is unknown.</summary>
internal sealed class LabelCodes(CodedTableBuilder table, int column)
{
    private const int Slots = 4096;

    // The label last seen with each hash, so that most rows need no string.
    private readonly byte[]?[] recentLabels = new byte[Slots][];
    private readonly int[] recentCodes = new int[Slots];
    private int? ofNoColumn;

    public int OfNoColumn => ofNoColumn ??= table.CodeOf(column, "");

    public int Of(ReadOnlySpan<byte> utf8)
    {
        int slot = 0;
        foreach (byte letter in utf8)
        {
            slot = ((31 * slot) + letter) % Slots;
        }

        if (recentLabels[slot] is not { } recent || !utf8.SequenceEqual(recent))
        {
            string label = Encoding.UTF8.GetString(utf8).Trim();
            recentLabels[slot] = utf8.ToArray();
            recentCodes[slot] = table.CodeOf(column, label.Length > 0 ? label : null);
        }

        return recentCodes[slot];
    }
}
