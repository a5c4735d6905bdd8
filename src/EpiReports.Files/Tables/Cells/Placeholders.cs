using System.Buffers;
using System.Text;

namespace EpiReports.Files.Tables.Cells;

/// <summary>What stands in a cell in place of a number.</summary>
internal enum Placeholder
{
    None,

    /// <summary>There is a number, but the publisher does not give it.</summary>
    Withheld,

    /// <summary>There is no number, or the cell is a spreadsheet's error.</summary>
    Missing,

    /// <summary>Zero to some offices, and "not available" to others.</summary>
    Dash,
}

/// <summary>The signs of statistics offices for absent numbers, and their flags on present ones.</summary>
internal static class Placeholders
{
    private const int Longest = 24;

    private static readonly SearchValues<byte> FlagLetters = SearchValues.Create("bcdefnprsuz"u8);

    public static Placeholder Of(ReadOnlySpan<byte> cell)
    {
        if (cell.Length is 0 or > Longest)
        {
            return Placeholder.None;
        }

        return Encoding.UTF8.GetString(WithoutFlag(cell)).ToLowerInvariant() switch
        {
            "-" or "–" or "—" => Placeholder.Dash,
            "suppressed" or "withheld" or "confidential" or "masked" or "redacted" or ":" or "." or ".." or "/" or "x" or "*"
                or "**" or "***" or "^" or "[c]" or "[x]" or "[u]" or "[low]" or "(s)" or "(d)" or "np"
                or "n.p." => Placeholder.Withheld,
            "na" or "n/a" or "n.a." or "nan" or "null" or @"\n" or "missing" or "unreliable" or "not applicable"
                or "not available" or "..." or "…" or "--" or "~" or "[z]" or "(x)" or "#n/a" or "#div/0!" or "#value!"
                or "#ref!" or "#num!" or "#name?" or "#null!" => Placeholder.Missing,
            ['<' or '≤', .. string limit] when int.TryParse(limit.TrimStart('='), out _) => Placeholder.Withheld,
            _ => Placeholder.None,
        };
    }

    /// <summary>Takes off what follows the value in "123 p", "123 bep", ": c", "123*", "123 [r]" or "1.2 (Unreliable)".</summary>
    public static ReadOnlySpan<byte> WithoutFlag(ReadOnlySpan<byte> cell)
    {
        ReadOnlySpan<byte> value = cell switch
        {
            [.., (byte)'*'] => cell.TrimEnd((byte)'*'),
            [.., (byte)']'] => cell[..Math.Max(0, cell.LastIndexOf((byte)'['))],
            _ when cell.EndsWith("(Unreliable)"u8) => cell[..cell.LastIndexOf((byte)'(')],
            _ when cell.LastIndexOf((byte)' ') is > 0 and int gap && cell.Length - gap <= 4
                && !cell[(gap + 1)..].ContainsAnyExcept(FlagLetters) => cell[..gap],
            _ => [],
        };
        value = value.TrimEnd((byte)' ');
        return value is [.., >= (byte)'0' and <= (byte)':'] ? value : cell;
    }
}
