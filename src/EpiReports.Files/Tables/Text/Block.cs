namespace EpiReports.Files.Tables.Text;

/// <summary>A stretch of whole rows: the first <paramref name="Length"/> bytes of <paramref name="Text"/>.</summary>
internal readonly record struct Block(byte[] Text, int Length, int FirstLine)
{
    public ReadOnlySpan<byte> Span => Text.AsSpan(0, Length);

    public static int CountLineEnds(ReadOnlySpan<byte> text)
    {
        int returns = text.Count((byte)'\r');
        return text.Count((byte)'\n') + (returns == 0 ? 0 : returns - text.Count("\r\n"u8));
    }
}
