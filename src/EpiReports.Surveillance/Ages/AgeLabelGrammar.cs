using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace EpiReports.Surveillance.Ages;

/// <summary>
/// Reduces a label in any of several languages to a shape, so that "15 bis unter 20 Jahre" and "15 to &lt;20" both become
/// <c>N-&lt;N</c>, and reads the band off the shape.
/// </summary>
internal static partial class AgeLabelGrammar
{
    private static readonly Dictionary<string, string> Signs = WordsBySign(
        ("", "age ages aged year years yr yrs y old olds of than and or & the from group band _ . : ' ’ "
            + "alter jahr jahre jahren j jährige jaehrige jährig von und oder als u "
            + "an ans de d et ou año años ano anos o ó e anni anno di da jaar en år ar og och eller vuotta"),
        ("-", "- to through thru t bis a à al tot til till"),
        ("<", "< lt under below less younger unter jünger weniger moins menos menor menores meno jonger dan"),
        ("≤", "≤ <= =< le up"),
        (">", "> gt over above older more greater über ueber mehr älter aelter plus más mas mais più piu oltre "
            + "ouder meer derover över äldre"),
        ("+", "+ ≥ >= => ge ab p w ω inf infinity upwards"));

    private static readonly Dictionary<string, AgeKind> Phrases = WordsBySign(
        (AgeKind.Unknown, "unknown unk uk ns na n/a nk null none missing ? . .. - notstated notknown notspecified notreported "
            + "notavailable unstated unspecified unbekannt ohneangabe inconnu desconocida desconocido noconsta "
            + "noespecificado ignota onbekend"),
        (AgeKind.Total, "total totals tot t all allages allagegroups overall grandtotal insgesamt zusammen gesamt summe alle "
            + "ensemble tous tousâges todaslasedades todas totale totaal totalt ialt"),
        (AgeKind.Remainder, "yopen open openendedageclass"));

    public static AgeLabel? Read(string text)
    {
        string lower = Code().Replace(text, "").ToLowerInvariant();
        string phrase = Padding().Replace(lower, "");
        if (phrase.Length == 0 && lower is not ("age" or "alter" or "edad"))
        {
            return new AgeLabel(AgeKind.Unknown);
        }

        if (Phrases.TryGetValue(phrase, out AgeKind kind))
        {
            return new AgeLabel(kind);
        }

        return (ReadInterval(lower) ?? ReadWords(lower)) is { } band ? new AgeLabel(AgeKind.Band, Opened(band)) : null;
    }

    /// <summary>An end past any life, as in 85-999, only says that the band is open.</summary>
    private static AgeBand Opened(AgeBand band) =>
        band.To > AgeBand.OldestAge + 1 && band.To > band.From + 1 ? band with { To = null } : band;

    /// <summary>What R's cut and pandas write: [0,5), (4,9] or [85,Inf).</summary>
    private static AgeBand? ReadInterval(string text)
    {
        Match match = Interval().Match(text);
        if (!match.Success)
        {
            return null;
        }

        int from = Number(match.Groups["from"].ValueSpan) + (text[0] == '(' ? 1 : 0);
        int? to = match.Groups["to"].Success ? Number(match.Groups["to"].ValueSpan) + (text[^1] == ']' ? 1 : 0) : null;
        return new AgeBand(from, to);
    }

    private static AgeBand? ReadWords(string text)
    {
        var shape = new StringBuilder();
        var numbers = new List<int>();
        foreach (Match token in Token().Matches(Dash().Replace(text, "-")))
        {
            if (char.IsAsciiDigit(token.Value[0]))
            {
                shape.Append('N');
                numbers.Add(Number(token.ValueSpan));
            }
            else
            {
                shape.Append(Signs.GetValueOrDefault(token.Value, "?"));
            }
        }

        return BandOf(shape.ToString(), numbers);
    }

    private static AgeBand? BandOf(string shape, List<int> numbers) => shape switch
    {
        "N" => AgeBand.SingleYear(numbers[0]),
        "N-N" => new AgeBand(numbers[0], numbers[1] + 1),
        "N-<N" or "N<N" or "+N<N" or "+N-<N" => new AgeBand(numbers[0], numbers[1]),
        "<N" or "<<N" or "-<N" => new AgeBand(0, numbers[0]),
        "≤N" or "≤-N" or "N<" => new AgeBand(0, numbers[0] + 1),
        "N+" or "+N" or "N>" or "N-" or "N-+" or "N->" or "N≤" => new AgeBand(numbers[0], null),
        ">N" or ">>N" => new AgeBand(numbers[0] + 1, null),
        _ => null,
    };

    private static int Number(ReadOnlySpan<char> digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static Dictionary<string, T> WordsBySign<T>(params (T Sign, string Words)[] groups)
    {
        var signs = new Dictionary<string, T>();
        foreach (var (sign, words) in groups)
        {
            foreach (string word in words.Split(' '))
            {
                signs[word] = sign;
            }
        }

        return signs;
    }

    /// <summary>A code before or after its label, as in Eurostat's "Y5-9:From 5 to 9 years", or a footnote's mark.</summary>
    [GeneratedRegex(@"^(Y[-_0-9A-Z]+|TOTAL|UNK):|(?<=.) \[[-_ \w]+\]$")]
    private static partial Regex Code();

    [GeneratedRegex(@"^(age|alter|edad)\b|[\s_()]|(?<=\p{L})-(?=\p{L})")]
    private static partial Regex Padding();

    [GeneratedRegex(@"^[\[(]\s*(?<from>[0-9]{1,3})\s*[,;]\s*((?<to>[0-9]{1,3})|inf|∞)\s*[\])[]$", RegexOptions.ExplicitCapture)]
    private static partial Regex Interval();

    /// <summary>Typographic dashes, and what stands for a dash in a column's name: 0_4, 0..4.</summary>
    [GeneratedRegex(@"[\u2010-\u2015\u2212]|--|(?<=[0-9])(_|\.\.)(?=[0-9])")]
    private static partial Regex Dash();

    /// <summary>The hyphen of "1-Jährige" and "5-year-olds" is part of the word, and no range.</summary>
    [GeneratedRegex(@"[0-9]{1,6}|\p{L}+|[<>]=|=[<>]|(?!-(jährig|jaehrig|year|old))\S")]
    private static partial Regex Token();
}
