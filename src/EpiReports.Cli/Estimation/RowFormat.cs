using System.Text;
using EpiReports.Files.Strata;
using EpiReports.Surveillance.Catalogue;

namespace EpiReports.Cli.Estimation;

/// <summary>Prints every row in full, for programs. Analyses are computed on all cores and printed in the file's order.</summary>
internal abstract class RowFormat
{
    private const int LongestBuffer = 1 << 20;

    private bool hasRows;

    public static string[] Columns { get; } =
        ["measure", "method", "exposure", "stratum", "estimate", "lower", "upper", "statistic", "df", "p"];

    protected abstract string Opening { get; }

    /// <summary>What stands before every row but the first.</summary>
    protected abstract string Separator { get; }

    protected abstract string Closing { get; }

    public void Write(TextWriter output, StrataFile file, MethodCatalogue catalogue)
    {
        output.Write(Opening);
        if (file.Count == 1)
        {
            Print(output, Format(file.Analyses, catalogue, whenFull: text => Print(output, text)));
        }
        else
        {
            foreach (StringBuilder text in file.AnalyseInBatches(batch => Format(batch, catalogue, whenFull: null)))
            {
                Print(output, text);
            }
        }

        output.Write(Closing);
    }

    /// <summary>The text that starts every row of an analysis.</summary>
    protected abstract string KeyText(IReadOnlyList<string> key);

    protected abstract void AppendRow(StringBuilder text, CatalogueRow row);

    private StringBuilder Format(IEnumerable<Analysis> analyses, MethodCatalogue catalogue, Action<StringBuilder>? whenFull)
    {
        var text = new StringBuilder();
        foreach (Analysis analysis in analyses)
        {
            string key = KeyText(analysis.Key);
            foreach (CatalogueRow row in catalogue.Compute(analysis.Table))
            {
                AppendRow(text.Append(Separator).Append(key), row);
                if (text.Length > LongestBuffer)
                {
                    whenFull?.Invoke(text);
                }
            }
        }

        return text;
    }

    private void Print(TextWriter output, StringBuilder text)
    {
        if (!hasRows && text.Length > 0)
        {
            text.Remove(0, Separator.Length);
            hasRows = true;
        }

        output.Write(text);
        text.Clear();
    }
}
