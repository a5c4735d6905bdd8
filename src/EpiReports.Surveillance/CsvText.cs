namespace EpiReports.Surveillance;

/// <summary>Writes users' labels into CSV so that they stay text.</summary>
public static class CsvText
{
    /// <summary>
    /// The label, quoted if need be. A spreadsheet would run one that starts like a formula, so an apostrophe goes before it
    /// (OWASP, CSV injection). A lone sign or a signed whole number is no formula.
    /// </summary>
    public static string Field(string label)
    {
        bool formula = false, needsQuotes = false, started = false, signed = false;
        foreach (char symbol in label)
        {
            formula |= started ? signed && !char.IsAsciiDigit(symbol) : symbol is '=' or '@' or '\t' or '\r';
            signed |= !started && symbol is '+' or '-';
            started |= !char.IsWhiteSpace(symbol);
            needsQuotes |= symbol is ',' or ';' or '\t' or '"' or '\r' or '\n';
        }

        string text = formula ? $"'{label}" : label;
        return needsQuotes ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
