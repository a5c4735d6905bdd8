using System.Globalization;

namespace EpiReports.Files.Tables.Cells;

/// <summary>Reads numbers as people write them: 1234.5, 1,234.5, 1.234,5, 1 234,5, 1'234.5 or 1.2e3.</summary>
internal static class Numeral
{
    private const int Longest = 64;
    private const int ExactDigits = 15;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>
    /// The usual case, digits with at most one point. Both the digits and the power of ten are exact as doubles, so their
    /// quotient is correctly rounded (Clinger 1990).
    /// </summary>
    public static bool TryParsePlain(ReadOnlySpan<byte> cell, bool pointIsDecimal, out double value)
    {
        value = 0;
        long digits = 0;
        int point = -1;
        if (cell.Length is 0 or > ExactDigits)
        {
            return false;
        }

        for (int i = 0; i < cell.Length; i++)
        {
            uint digit = (uint)(cell[i] - '0');
            if (digit <= 9)
            {
                digits = (10 * digits) + digit;
            }
            else if (cell[i] == '.' && pointIsDecimal && point < 0 && i + 1 < cell.Length)
            {
                point = i;
            }
            else
            {
                return false;
            }
        }

        value = point < 0 ? digits : digits / PowersOfTen[cell.Length - point - 1];
        return true;
    }

    public static bool IsNumber(ReadOnlySpan<byte> cell) =>
        TryParsePlain(cell, pointIsDecimal: true, out _)
        || TryParse(cell, DecimalMark.Point, out _)
        || TryParse(cell, DecimalMark.Comma, out _);

    /// <summary>Reads a finite number. The mark that is not the decimal one must group the digits in threes.</summary>
    public static bool TryParse(ReadOnlySpan<byte> cell, DecimalMark mark, out double value)
    {
        value = 0;
        if (cell.Length is 0 or > Longest || !char.IsAsciiDigit((char)cell[^1]))
        {
            return false;
        }

        Span<byte> plain = stackalloc byte[Longest];
        int length = 0;
        int sign = cell switch { [(byte)'-' or (byte)'+', ..] => 1, [0xE2, 0x88, 0x92, ..] => 3, _ => 0 };
        if (sign > 0 && cell[0] != '+')
        {
            plain[length++] = (byte)'-';
        }

        cell = cell[sign..];
        if (!TryTakeWholePart(ref cell, mark, plain, ref length))
        {
            return false;
        }

        byte decimalMark = mark == DecimalMark.Point ? (byte)'.' : (byte)',';
        foreach (byte symbol in cell)
        {
            plain[length++] = symbol == decimalMark ? (byte)'.' : symbol == '.' ? (byte)'?' : symbol;
        }

        const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return double.TryParse(plain[..length], Style, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
    }

    private static bool TryTakeWholePart(ref ReadOnlySpan<byte> cell, DecimalMark mark, scoped Span<byte> plain, ref int length)
    {
        for (bool first = true; ; first = false)
        {
            int digits = cell.IndexOfAnyExceptInRange((byte)'0', (byte)'9') is >= 0 and int other ? other : cell.Length;
            int gap = GroupingLength(cell[digits..], mark);
            if (first ? gap > 0 && (digits is 0 or > 3 || cell[0] == '0') : digits != 3)
            {
                return false;
            }

            cell[..digits].CopyTo(plain[length..]);
            length += digits;
            cell = cell[(digits + gap)..];
            if (gap == 0)
            {
                // Nobody groups the digits before an exponent: 1.234e5 has decimals.
                return first || !cell.ContainsAny((byte)'e', (byte)'E');
            }
        }
    }

    /// <summary>The bytes of a point, comma, apostrophe, or plain, no-break or thin space between thousands.</summary>
    private static int GroupingLength(ReadOnlySpan<byte> rest, DecimalMark mark) => rest switch
    {
        [(byte)',', ..] when mark == DecimalMark.Point => 1,
        [(byte)'.', ..] when mark == DecimalMark.Comma => 1,
        [(byte)' ' or (byte)'\'', ..] => 1,
        [0xC2, 0xA0, ..] => 2,
        [0xE2, 0x80, 0x89 or 0x99 or 0xAF, ..] => 3,
        _ => 0,
    };
}
