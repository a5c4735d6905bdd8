namespace EpiReports.Files.Tables.Text;

internal static class Separators
{
    public static byte Symbol(this Separator separator) => separator switch
    {
        Separator.Tab => (byte)'\t',
        Separator.Semicolon => (byte)';',
        Separator.Pipe => (byte)'|',
        Separator.Comma => (byte)',',
        _ => (byte)' ',
    };

    public static bool IsBlank(this Separator separator) => separator is Separator.Aligned or Separator.Space;
}
