using EpiReports.Surveillance;

namespace EpiReports.Files.Tables.Text;

/// <summary>Cuts a stretch of text into blocks of whole rows. Where the cuts fall depends on the text alone.</summary>
internal sealed class BlockReader(TableText text, Separator separator, long start, long end, int firstLine)
{
    /// <summary>Also the limit on a row's length.</summary>
    public const int BlockSize = 1 << 20;

    private long offset = start;
    private int line = firstLine;

    public bool AtEnd => offset >= end;

    public byte[] NewBuffer() => GC.AllocateUninitializedArray<byte>((int)Math.Clamp(end - offset, 0, BlockSize));

    public Block Next(byte[] buffer)
    {
        int wanted = (int)Math.Min(buffer.Length, end - offset);
        var block = new Block(buffer, text.Bytes.Read(offset, buffer.AsSpan(0, wanted)), line);
        if (block.Length < wanted)
        {
            throw new WorkFailedException($"{text.Name}: The file changed while it was being read. Try again.");
        }

        if (offset + wanted < end)
        {
            block = block with { Length = WholeRows(block) };
            line += Block.CountLineEnds(block.Span);
        }

        offset += block.Length;
        return block;
    }

    private int WholeRows(Block block)
    {
        // A return at the very end may be half of a line end.
        int length = block.Span[..^1].LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
        if (length == 0)
        {
            throw new BadInputException(
                $"{text.Name}:{line}", $"The line is longer than the limit of {BlockSize >> 20} MiB. Is this a table?");
        }

        length += block.Span[(length - 1)..].StartsWith("\r\n"u8) ? 1 : 0;
        return block.Span.Contains((byte)'"') ? BeforeOpenQuote(block with { Length = length }) : length;
    }

    /// <summary>A line end between quotes is no place to cut.</summary>
    private int BeforeOpenQuote(Block block)
    {
        var rows = new RowScanner(separator);
        rows.Load(block);
        while (rows.Next())
        {
            if (rows.HasOpenQuote && rows.RowStart > 0)
            {
                return rows.RowStart;
            }
        }

        return block.Length;
    }
}
