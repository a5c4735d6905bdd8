using System.Buffers.Binary;
using System.Diagnostics;
using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using EpiReports.Documents.Tests.Pages;
using EpiReports.Surveillance.Definitions;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Actions;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Outline;
using UglyToad.PdfPig.Tokens;

namespace EpiReports.Documents.Tests.Pdf;

/// <summary>Tags, bookmarks, links and fonts, as PdfPig and poppler read them.</summary>
public sealed partial class StructureTests
{
    private static readonly RenderedRun Run = new(AwkwardReports.All["ordinary"]());

    [Fact]
    public void Poppler_reads_headings_and_tables_but_no_footers()
    {
        string structure = Poppler("pdfinfo", Run["invented.pdf"], "-struct-text");

        Assert.Matches("H1.*\n +\"An invented registry\"", structure);
        Assert.Matches("H2.*\n +\"Results by area\"", structure);
        Assert.Matches("TR\n +TH.*\n +/Scope /Row\n +\"Area 1\"\n +TD", structure);
        Assert.DoesNotContain("Page 2 of", structure);
    }

    [Fact]
    public void Every_figure_has_a_description()
    {
        using PdfDocument pdf = Run.Open();

        string[] descriptions =
        [
            .. from element in Elements(pdf, pdf.Structure.Catalog.CatalogDictionary.Data["StructTreeRoot"])
               where element.Data.GetValueOrDefault("S") is NameToken { Data: "Figure" }
               select ((HexToken)element.Data["Alt"]).Data,
        ];

        Assert.EndsWith("against its expected cases. Outside the 99.8% limits: Area 3.", descriptions[0]);
        Assert.Contains(descriptions, text => text.StartsWith("Forest plot", StringComparison.Ordinal));
        Assert.Contains(descriptions, text => text.StartsWith("Line chart", StringComparison.Ordinal));
    }

    [Fact]
    public void Poppler_finds_every_font_embedded_and_mapped_to_Unicode()
    {
        byte[] pdf = new RenderedRun(AwkwardReports.All["other scripts"]())["invented.pdf"];

        string[] fonts = Poppler("pdffonts", pdf).Split('\n', StringSplitOptions.RemoveEmptyEntries)[2..];

        Assert.True(fonts.Length > 2, "Georgian needs a fallback font.");
        Assert.All(fonts, font => Assert.Contains("yes yes yes", font));
    }

    [Fact]
    public void Every_compressed_stream_ends_in_its_checksum()
    {
        string pdf = Encoding.Latin1.GetString(Run["invented.pdf"]);

        MatchCollection streams = DeflatedStream().Matches(pdf);

        Assert.Contains(streams, stream => stream.Value.Contains("/Length1"));
        Assert.All(streams, stream =>
        {
            int length = int.Parse(stream.Groups[1].Value, CultureInfo.InvariantCulture);
            byte[] deflated = Encoding.Latin1.GetBytes(pdf, stream.Index + stream.Length, length);
            Assert.Equal(Adler32OfContent(deflated), BinaryPrimitives.ReadUInt32BigEndian(deflated.AsSpan(^4)));
        });
    }

    [Fact]
    public void Every_letter_is_tagged_or_marked_as_decoration()
    {
        using PdfDocument pdf = Run.Open();

        Assert.Equal("(en-GB)", pdf.Structure.Catalog.CatalogDictionary.Data["Lang"].ToString());
        Assert.All(pdf.GetPages(), page =>
            Assert.Equal(page.Letters.Count, page.GetMarkedContents().Sum(content => content.Letters.Count)));
    }

    [Fact]
    public void Bookmarks_and_contents_lead_to_each_section()
    {
        using PdfDocument pdf = Run.Open();
        PrintedPage[] pages = Run.Pages();
        Assert.True(pdf.TryGetBookmarks(out Bookmarks? bookmarks));
        DocumentBookmarkNode[] sections = [.. bookmarks.Roots.Cast<DocumentBookmarkNode>()];
        int[] linked = [.. pdf.GetPage(1).GetAnnotations().Select(link => ((GoToAction)link.Action!).Destination.PageNumber)];

        Assert.Equal(8, sections.Length);
        Assert.Equal(sections[1..].Select(section => section.PageNumber), linked[^7..]);
        Assert.All(sections[1..], section =>
        {
            Assert.Contains(pages[section.PageNumber - 1].Lines.Skip(1), line => line == section.Title);
            Assert.Contains($"{section.Title} {section.PageNumber}", string.Join(' ', pages[0].Lines));
        });
    }

    [Fact]
    public void A_short_report_has_no_contents() =>
        Assert.DoesNotContain("In this report", new RenderedRun(AwkwardReports.All["one of everything"]()).Text());

    [Fact]
    public void Markdown_gives_lists_and_web_links_and_nothing_that_runs()
    {
        const string Markdown = """
            ## Background
            See **our [site](https://example.org/a_(b))**, not [this](javascript:alert(1)) or [that](file:///etc/hosts).

            1. One <b>tag</b> &amp; `code) Tj`
            2. Two
            """;
        var text = new Dictionary<Section, string> { [Section.Data] = Markdown };
        var report = AwkwardReports.Ordinary(AwkwardReports.Definition with { Text = text, Sections = [Section.Data] });
        var run = new RenderedRun(report);
        using PdfDocument pdf = run.Open();

        Assert.Contains("Background See our site, not this or that. 1. One <b>tag</b> & code) Tj 2. Two", run.Text());
        Hyperlink link = Assert.Single(pdf.GetPage(1).GetHyperlinks());
        Assert.Equal("https://example.org/a_(b)", link.Uri);
    }

    [GeneratedRegex(@"/FlateDecode[^>]*/Length (\d+)>>\nstream\n")]
    private static partial Regex DeflatedStream();

    private static uint Adler32OfContent(byte[] deflated)
    {
        using var content = new BufferedStream(new ZLibStream(new MemoryStream(deflated), CompressionMode.Decompress));
        var (low, high) = (1u, 0u);
        for (int next = content.ReadByte(); next >= 0; next = content.ReadByte())
        {
            low = (low + (uint)next) % 65521;
            high = (high + low) % 65521;
        }

        return (high << 16) | low;
    }

    private static IEnumerable<DictionaryToken> Elements(PdfDocument pdf, IToken? node) => node switch
    {
        IndirectReferenceToken reference => Elements(pdf, pdf.Structure.GetObject(reference.Data).Data),
        ArrayToken kids => kids.Data.SelectMany(kid => Elements(pdf, kid)),
        DictionaryToken element => Elements(pdf, element.Data.GetValueOrDefault("K")).Prepend(element),
        _ => [],
    };

    private static string Poppler(string tool, byte[] pdf, params string[] options)
    {
        string[] folders = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        Assert.SkipUnless(folders.Any(folder => File.Exists(Path.Combine(folder, tool))), $"{tool} is not installed.");
        using var scratch = new ScratchFolder();
        File.WriteAllBytes(scratch.PathOf("report.pdf"), pdf);
        var start = new ProcessStartInfo(tool, [.. options, scratch.PathOf("report.pdf")])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        Assert.Equal("", errors.GetAwaiter().GetResult());
        return output;
    }
}
