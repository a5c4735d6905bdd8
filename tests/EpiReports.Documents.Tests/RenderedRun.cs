using System.Globalization;
using System.Text;
using EpiReports.Surveillance.Publishing;
using Microsoft.VisualBasic.FileIO;
using UglyToad.PdfPig;

namespace EpiReports.Documents.Tests;

/// <summary>A line of results.csv.</summary>
internal sealed record CsvRow(string[] Fields)
{
    public string Outcome => Fields[0];

    public string Group => Fields[1];

    public string Sex => Fields[2];

    public string Year => Fields[3];

    public string Stratum => Fields[4];

    public string Measure => Fields[5];

    public string Method => Fields[6];

    public string Note => Fields[13];

    /// <summary>The estimate and its limits, as far as the row has them.</summary>
    public double[] Numbers =>
        [.. Fields[7..10].Where(text => text.Length > 0).Select(text => double.Parse(text, CultureInfo.InvariantCulture))];
}

/// <summary>A report's files, read back by other libraries than those that wrote them.</summary>
internal sealed class RenderedRun
{
    private readonly SortedDictionary<int, ReportFile> files = [];

    public RenderedRun(PublishedReport report, RunStamp? stamp = null, string? font = null) =>
        Warnings = ReportFiles.Render(report, stamp ?? Stamp, ReportFont.Find(font), file => files.Add(file.Position, file));

    public static RunStamp Stamp { get; } =
        new("412", new DateOnly(2026, 1, 20), new DateTimeOffset(2026, 1, 20, 2, 30, 0, TimeSpan.Zero), "1.0.0", "0123abcd");

    public IReadOnlyList<string> Warnings { get; }

    public IEnumerable<string> Names => files.Values.Select(file => file.Name);

    public IEnumerable<string> PdfNames => Names.Where(name => name.EndsWith(".pdf", StringComparison.Ordinal));

    public byte[] this[string name] => files.Values.Single(file => file.Name == name).Content;

    /// <summary>The main PDF, unless another is named.</summary>
    public PdfDocument Open(string? name = null) =>
        PdfDocument.Open(this[name ?? Names.First()], new ParsingOptions { UseLenientParsing = false });

    public PrintedPage[] Pages(string? name = null)
    {
        using PdfDocument pdf = Open(name);
        return [.. pdf.GetPages().Select(page => new PrintedPage(page))];
    }

    public string[] Lines(string? name = null) => [.. Pages(name).SelectMany(page => page.Lines)];

    /// <summary>All of a PDF's text, with a space for each line break.</summary>
    public string Text(string? name = null) => string.Join(' ', Lines(name));

    public List<CsvRow> Csv()
    {
        using var parser = new TextFieldParser(new MemoryStream(this["results.csv"]), Encoding.UTF8);
        parser.Delimiters = [","];
        parser.TrimWhiteSpace = false;
        parser.ReadLine();
        var rows = new List<CsvRow>();
        while (parser.ReadFields() is { } fields)
        {
            rows.Add(new CsvRow(fields));
        }

        return rows;
    }
}
