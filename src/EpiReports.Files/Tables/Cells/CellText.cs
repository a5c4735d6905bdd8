using System.Text;

namespace EpiReports.Files.Tables.Cells;

/// <summary>Turns a cell into a string, and a string into a column's name or a part of a message.</summary>
public static class CellText
{
    private const int LongestQuotation = 60;

    /// <summary>
    /// A heading in lower case, with an underscore for whatever is no letter or digit: "Person-years" is person_years.
    /// </summary>
    public static string Name(string heading)
    {
        var name = new StringBuilder();
        foreach (char symbol in heading)
        {
            if (char.IsLetterOrDigit(symbol))
            {
                name.Append(char.ToLowerInvariant(symbol));
            }
            else if (name is [.., not '_'])
            {
                name.Append('_');
            }
        }

        return name.ToString().TrimEnd('_');
    }

    /// <summary>The text in quotes, short and free of what a terminal would obey.</summary>
    public static string Quoted(string text) =>
        text.Length <= LongestQuotation ? $"'{Printable(text)}'" : $"'{Printable(text[..LongestQuotation])}...'";

    public static string Printable(string text) => string.Concat(text.Select(symbol => char.IsControl(symbol) ? ' ' : symbol));

    internal static string Decode(ReadOnlySpan<byte> cell)
    {
        string text = Encoding.UTF8.GetString(cell);
        return text.Length == cell.Length ? text : ComposeAccents(text);
    }

    /// <summary>
    /// macOS may store é as e and an accent, and the two spellings must be one label. String.Normalize needs ICU, which the
    /// program does not load, so the accents of European languages are joined here.
    /// </summary>
    private static string ComposeAccents(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange('\u0300', '\u0328'))
        {
            return text;
        }

        var composed = new StringBuilder();
        foreach (char symbol in text)
        {
            var (letters, accented) = LettersThatTake(symbol);
            if (composed is [.., char letter] && letters.IndexOf(letter) is >= 0 and int index)
            {
                composed[^1] = accented[index];
            }
            else
            {
                composed.Append(symbol);
            }
        }

        return composed.ToString();
    }

    private static (string Letters, string Accented) LettersThatTake(char accent) => accent switch
    {
        '\u0300' => ("aeiouAEIOU", "àèìòùÀÈÌÒÙ"),
        '\u0301' => ("aeiouycnszAEIOUYCNSZ", "áéíóúýćńśźÁÉÍÓÚÝĆŃŚŹ"),
        '\u0302' => ("aeiouAEIOU", "âêîôûÂÊÎÔÛ"),
        '\u0303' => ("anoANO", "ãñõÃÑÕ"),
        '\u0306' => ("agAG", "ăğĂĞ"),
        '\u0307' => ("ezEZI", "ėżĖŻİ"),
        '\u0308' => ("aeiouyAEIOU", "äëïöüÿÄËÏÖÜ"),
        '\u030A' => ("auAU", "åůÅŮ"),
        '\u030B' => ("ouOU", "őűŐŰ"),
        '\u030C' => ("cdenrstzCDENRSTZ", "čďěňřšťžČĎĚŇŘŠŤŽ"),
        '\u0327' => ("cstCST", "çşţÇŞŢ"),
        '\u0328' => ("aeAE", "ąęĄĘ"),
        _ => ("", ""),
    };
}
