namespace EpiReports.Surveillance;

/// <summary>Orders labels as a person would, whatever the locale: "Area 2" before "Area 10", and letter case last.</summary>
public sealed class NaturalOrder : IComparer<string>
{
    private NaturalOrder()
    {
    }

    public static NaturalOrder Instance { get; } = new();

    public int Compare(string? x, string? y)
    {
        ReadOnlySpan<char> left = x;
        ReadOnlySpan<char> right = y;
        while (!left.IsEmpty && !right.IsEmpty)
        {
            bool numbers = char.IsAsciiDigit(left[0]) && char.IsAsciiDigit(right[0]);
            int order = numbers ? CompareNumbers(ref left, ref right) : CompareLetters(ref left, ref right);
            if (order != 0)
            {
                return order;
            }
        }

        return left.Length != right.Length ? left.Length - right.Length : string.CompareOrdinal(x, y);
    }

    private static int CompareLetters(ref ReadOnlySpan<char> left, ref ReadOnlySpan<char> right)
    {
        int order = WithoutAccent(left[0]) - WithoutAccent(right[0]);
        left = left[1..];
        right = right[1..];
        return order;
    }

    private static int CompareNumbers(ref ReadOnlySpan<char> left, ref ReadOnlySpan<char> right)
    {
        ReadOnlySpan<char> first = TakeDigits(ref left).TrimStart('0');
        ReadOnlySpan<char> second = TakeDigits(ref right).TrimStart('0');
        return first.Length != second.Length ? first.Length - second.Length : first.SequenceCompareTo(second);
    }

    private static ReadOnlySpan<char> TakeDigits(scoped ref ReadOnlySpan<char> text)
    {
        int end = text.IndexOfAnyExceptInRange('0', '9');
        ReadOnlySpan<char> digits = end < 0 ? text : text[..end];
        text = text[digits.Length..];
        return digits;
    }

    private static char WithoutAccent(char letter)
    {
        const string Accented = "ÀÁÂÃÄÅĀĂĄÇĆČĎĐÈÉÊËĒĖĘĚĞÌÍÎÏĪŁĽÑŃŇÒÓÔÕÖØŐŘŚŞŠȘŤȚÙÚÛÜŪŮŰÝŹŻŽ";
        const string Plain = "AAAAAAAAACCCDDEEEEEEEEGIIIIILLNNNOOOOOOORSSSSTTUUUUUUUYZZZ";
        char upper = char.ToUpperInvariant(letter);
        int index = char.IsAscii(upper) ? -1 : Accented.IndexOf(upper);
        return index < 0 ? upper : Plain[index];
    }
}
