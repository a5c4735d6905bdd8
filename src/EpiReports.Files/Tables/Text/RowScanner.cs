using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace EpiReports.Files.Tables.Text;

/// <summary>Splits a block of UTF-8 text into rows and cells, without copying it. Quotes follow RFC 4180.</summary>
internal sealed class RowScanner(Separator separator)
{
    private const byte Quote = (byte)'"';
    private const byte LineFeed = (byte)'\n';
    private const byte Return = (byte)'\r';

    private readonly byte symbol = separator.Symbol();
    private byte[] text = [];
    private int length;
    private int nextLine;
    private CellRange[] cells = new CellRange[16];

    public int Count { get; private set; }

    /// <summary>The line on which the row starts.</summary>
    public int Line { get; private set; }

    public int RowStart { get; private set; }

    /// <summary>Where the next row starts.</summary>
    public int Position { get; private set; }

    /// <summary>Whether a cell of the row opens a quote that it does not close.</summary>
    public bool HasOpenQuote { get; private set; }

    /// <summary>A cell without its quotes and the blanks around it. Cells past the row's end are empty.</summary>
    public ReadOnlySpan<byte> this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (index >= Count)
            {
                return [];
            }

            CellRange range = cells[index];
            ReadOnlySpan<byte> cell = text.AsSpan(range.Start, range.End - range.Start);
            bool plain = !range.HasDoubledQuotes && (cell.IsEmpty || ((sbyte)cell[0] > ' ' && (sbyte)cell[^1] > ' '));
            return plain ? cell : Trim(range.HasDoubledQuotes ? Undouble(cell) : cell);
        }
    }

    public void Load(Block block, int position = 0)
    {
        text = block.Text;
        length = block.Length;
        nextLine = block.FirstLine;
        Position = position;
    }

    public bool Next()
    {
        if (Position >= length)
        {
            return false;
        }

        RowStart = Position;
        Line = nextLine++;
        HasOpenQuote = false;
        int end = symbol != ' ' && ScanPlainRow() is >= 0 and int lineEnd ? lineEnd : ScanAnyRow();
        Position = end + (end + 1 < length && text[end] == Return && text[end + 1] == LineFeed ? 2 : 1);
        return true;
    }

    /// <summary>Takes off spaces, control characters, no-break spaces and byte-order marks.</summary>
    private static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> cell)
    {
        while (true)
        {
            int before = cell switch { [<= 0x20, ..] => 1, [0xC2, 0xA0, ..] => 2, [0xEF, 0xBB, 0xBF, ..] => 3, _ => 0 };
            cell = cell[before..];
            int after = cell switch { [.., <= 0x20] => 1, [.., 0xC2, 0xA0] => 2, _ => 0 };
            cell = cell[..^after];
            if (before + after == 0)
            {
                return cell;
            }
        }
    }

    private static ReadOnlySpan<byte> Undouble(ReadOnlySpan<byte> cell)
    {
        byte[] single = new byte[cell.Length];
        int length = 0;
        for (int i = 0; i < cell.Length; i += cell[i] == Quote ? 2 : 1)
        {
            single[length++] = cell[i];
        }

        return single.AsSpan(0, length);
    }

    /// <summary>Looks at sixteen bytes at a time. Gives the line's end, or -1 at a quote or near the block's end.</summary>
    private int ScanPlainRow()
    {
        Count = 0;
        int start = RowStart;
        for (int at = start; at + Vector128<byte>.Count <= length; at += Vector128<byte>.Count)
        {
            var bytes = Vector128.LoadUnsafe(ref text[at]);
            var marks = Vector128.Equals(bytes, Vector128.Create(symbol)) | Vector128.Equals(bytes, Vector128.Create(Quote))
                | Vector128.Equals(bytes, Vector128.Create(LineFeed)) | Vector128.Equals(bytes, Vector128.Create(Return));
            for (uint bits = marks.ExtractMostSignificantBits(); bits != 0; bits &= bits - 1)
            {
                int end = at + BitOperations.TrailingZeroCount(bits);
                Add(new CellRange(start, end));
                if (text[end] != symbol)
                {
                    return text[end] == Quote ? -1 : end;
                }

                start = end + 1;
            }
        }

        return -1;
    }

    private int ScanAnyRow()
    {
        Count = 0;
        int at = RowStart;
        while (true)
        {
            at = SkipBlanks(at);
            if (symbol == ' ' && Count > 0 && IsLineEnd(at))
            {
                return at;
            }

            at = at < length && text[at] == Quote && ScanQuotedCell(at) is >= 0 and int end ? end : ScanBareCell(at);
            if (IsLineEnd(at))
            {
                return at;
            }

            at++;
        }
    }

    private int ScanBareCell(int start)
    {
        int end = start;
        while (!IsCellEnd(end))
        {
            end++;
        }

        Add(new CellRange(start, end));
        return end;
    }

    /// <summary>Gives the cell's end, or -1 if text follows the closing quote, which makes the quotes part of the text.</summary>
    private int ScanQuotedCell(int opening)
    {
        bool doubled = false;
        int closing = NextQuote(opening + 1);
        while (closing + 1 < length && text[closing + 1] == Quote)
        {
            doubled = true;
            closing = NextQuote(closing + 2);
        }

        int lineEnds = Block.CountLineEnds(text.AsSpan((opening + 1)..closing));
        int end = symbol == ' ' ? closing + 1 : SkipBlanks(closing + 1);
        if (closing == length || !IsCellEnd(end))
        {
            HasOpenQuote |= closing == length || lineEnds > 0;
            return -1;
        }

        nextLine += lineEnds;
        Add(new CellRange(opening + 1, closing, doubled));
        return end;
    }

    private int NextQuote(int from) => text.AsSpan(from..length).IndexOf(Quote) is >= 0 and int found ? from + found : length;

    private int SkipBlanks(int at)
    {
        while (at < length && (text[at] == ' ' || (text[at] == '\t' && symbol != '\t')))
        {
            at++;
        }

        return at;
    }

    private bool IsLineEnd(int at) => at >= length || text[at] is LineFeed or Return;

    private bool IsCellEnd(int at) => IsLineEnd(at) || separator switch
    {
        Separator.Aligned => text[at] == '\t' || (text[at] == ' ' && (IsLineEnd(at + 1) || text[at + 1] == ' ')),
        Separator.Space => text[at] is (byte)'\t' or (byte)' ',
        _ => text[at] == symbol,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(CellRange cell)
    {
        if (Count == cells.Length)
        {
            Array.Resize(ref cells, 2 * Count);
        }

        cells[Count++] = cell;
    }

    private readonly record struct CellRange(int Start, int End, bool HasDoubledQuotes = false);
}
