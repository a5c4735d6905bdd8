using System.Globalization;
using EpiReports.Files.Tables.Cells;
using EpiReports.Surveillance;

namespace EpiReports.Files.Definitions;

/// <summary>
/// A value in a definition, read as the type that its key calls for. So the level <c>no</c> and the area <c>01</c> stay text.
/// </summary>
/// <param name="Path">The keys that lead to it, such as <c>schedule.cron</c>.</param>
/// <param name="Place">"file:line".</param>
internal sealed record YamlValue(string Path, string Place)
{
    public string? Scalar { get; init; }

    public List<YamlValue>? Items { get; init; }

    public OrderedDictionary<string, YamlValue>? Entries { get; init; }

    private string Subject => Path == "" ? "The definition" : CellText.Quoted(Path);

    public YamlValue? this[string key] => Entries?.GetValueOrDefault(key);

    /// <summary>An error whose sentence starts with the key.</summary>
    public BadInputException Fault(string predicate) => new(Place, $"{Subject} {predicate}");

    public YamlValue Require(string key, string advice) => this[key] ?? throw Fault($"has no '{key}'. {advice}");

    public OrderedDictionary<string, YamlValue> Map() => Entries ?? throw Expected("keys with values, as in 'key: value'");

    /// <summary>Checks that this is a map with no other keys than these.</summary>
    public YamlValue WithKeys(IReadOnlyCollection<string> known)
    {
        foreach (var (key, value) in Entries ?? throw Expected($"a map with the keys {string.Join(", ", known)}"))
        {
            if (!known.Contains(key))
            {
                throw new BadInputException(value.Place, $"Unknown key {CellText.Quoted(key)}. {Spelling.Advice(key, known)}");
            }
        }

        return this;
    }

    /// <summary>Text of any number of lines.</summary>
    public string Text()
    {
        string text = string.IsNullOrWhiteSpace(Scalar) ? throw Expected("text") : Scalar;
        return text.Any(symbol => char.IsControl(symbol) && symbol is not ('\n' or '\r' or '\t'))
            ? throw Fault("holds a control character. Take it out; a Windows path needs single quotes, not double ones.")
            : text;
    }

    public string Line() => CellText.Printable(Text().Trim());

    public bool Flag() => Scalar?.ToLowerInvariant() switch
    {
        "true" or "yes" => true,
        "false" or "no" => false,
        _ => throw Expected("true or false"),
    };

    public double Number(Func<double, bool> allowed, string expectation) =>
        double.TryParse(Scalar?.Replace("_", ""), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number) && allowed(number)
            ? number
            : throw Expected(expectation);

    public int WholeNumber(int least, int most) =>
        (int)Number(
            number => double.IsInteger(number) && number >= least && number <= most, $"a whole number from {least} to {most}");

    public T Choice<T>(OrderedDictionary<string, T> choices) => Choice(Line(), choices);

    /// <summary>The choice that a word names, where the word may be this value's key.</summary>
    public T Choice<T>(string word, OrderedDictionary<string, T> choices) =>
        choices.TryGetValue(word.ToLowerInvariant(), out T? choice)
            ? choice
            : throw Fault($"cannot be {CellText.Quoted(word)}. {Spelling.Advice(word, choices.Keys)}");

    /// <summary>A list without repeats. One value alone is a list of one.</summary>
    public List<T> List<T>(Func<YamlValue, T> read)
    {
        bool isAlone = Scalar is not null && !Scalar.Contains(',');
        List<YamlValue> items = Items ?? (isAlone ? [this] : throw Expected("a list, as in [a, b]"));
        var seen = new HashSet<T>();
        return items.ConvertAll(item => read(item) is var value && seen.Add(value)
            ? value
            : throw item.Fault($"lists {CellText.Quoted(item.Line())} twice. Keep one."));
    }

    private BadInputException Expected(string expectation) => Fault(this switch
    {
        { Scalar: { } text } => $"must be {expectation}, not {CellText.Quoted(text)}.",
        { Items: not null } => $"must be {expectation}, not a list.",
        { Entries: not null } => $"must be {expectation}, not a map.",
        _ => $"has no value. It must be {expectation}.",
    });
}
