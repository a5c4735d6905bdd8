using System.Text.RegularExpressions;
using EpiReports.Documents.Tests.Disclosure;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Documents.Tests.Pages;

/// <summary>What must hold on every page of every report.</summary>
public sealed partial class FinishTests
{
    private const double SideMargin = 49.5;
    private const double EndMargin = 28;
    private const double AboveFooter = 52;

    public static TheoryData<string> Awkward => [.. AwkwardReports.All.Keys];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 30)];

    [Theory]
    [MemberData(nameof(Awkward))]
    public void An_awkward_report_is_well_finished(string name) => AssertFinished(AwkwardReports.All[name]());

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_random_sparse_report_is_well_finished(int seed)
    {
        var (definition, snapshot) = RandomReport.Of(seed);
        definition = definition is RegistryDefinition registry ? registry with { Split = true } : definition;
        AssertFinished(Publication.Publish(seed % 4 == 0 ? definition with { HideBelow = 0 } : definition, snapshot));
    }

    [Fact]
    public void A_wide_font_fits_as_well() => AssertFinished(AwkwardReports.All["a nation"](), "DejaVu Sans");

    [Fact]
    public void A_name_longer_than_a_page_is_shortened()
    {
        string essay = string.Concat(Enumerable.Repeat("a name that goes on ", 400));
        var registry = new InventedRegistry { Groups = [essay, "Ely"], Outcomes = [essay, "Skin"], Ages = [0, 50] };

        AssertFinished(registry.Generate().Publish(AwkwardReports.Definition with { Split = true }));
    }

    [Theory]
    [InlineData(Section.Summary)]
    [InlineData(Section.Outcomes)]
    [InlineData(Section.Groups)]
    [InlineData(Section.Comparison)]
    [InlineData(Section.Trends)]
    [InlineData(Section.Ages)]
    [InlineData(Section.Data)]
    [InlineData(Section.Methods)]
    public void Each_section_can_stand_alone(Section section) =>
        AssertFinished(AwkwardReports.Ordinary(AwkwardReports.Definition with { Sections = [section], Split = true }));

    [Fact]
    public void Letter_paper_is_letter_sized() =>
        Assert.All(
            new RenderedRun(AwkwardReports.All["letter paper"]()).Pages(),
            page => Assert.Equal((612, 792), (page.Width, page.Height)));

    private static void AssertFinished(PublishedReport report, string? font = null)
    {
        var run = new RenderedRun(report, font: font);
        Assert.Empty(run.Warnings);
        foreach (string name in run.PdfNames.Take(3))
        {
            PrintedPage[] pages = run.Pages(name);
            foreach (PrintedPage page in pages)
            {
                string place = $"{name}, page {page.Number}";
                AssertWordsFit(page, place);
                AssertFurnished(page, pages.Length, report.Definition);
                AssertEndsWell(page, page.Number == pages.Length, place);
            }
        }
    }

    private static void AssertWordsFit(PrintedPage page, string place)
    {
        PrintedWord[] words = [.. page.Words.OrderBy(word => word.Baseline)];
        foreach (var (index, word) in words.Index())
        {
            bool across = word.Left >= SideMargin && word.Right <= page.Width - SideMargin;
            bool down = word.Baseline >= EndMargin && word.Top <= page.Height - EndMargin;
            Assert.True(across && down, $"{place}: {word} is outside the margins");
            Assert.True(word.Size >= 8, $"{place}: {word} is too small");
            Assert.False(Nonsense().IsMatch(word.Text), $"{place}: {word} is nonsense");
            for (int next = index + 1; next < words.Length && words[next].Baseline < word.Top; next++)
            {
                Assert.False(word.Overlaps(words[next]), $"{place}: {word} overlaps {words[next]}");
            }
        }
    }

    private static void AssertFurnished(PrintedPage page, int pageCount, ReportDefinition definition)
    {
        string caution = definition.HideBelow == 0 ? " · Small counts are shown" : "";
        Assert.Equal($"Data as of 20 January 2026 · run 412{caution} Page {page.Number} of {pageCount}", page.Lines.Last());
        Assert.Contains(definition.Title[..12], string.Join(' ', page.Lines.Take(4)));
    }

    private static void AssertEndsWell(PrintedPage page, bool isLast, string place)
    {
        PrintedWord[] lastRow = page.Rows[^2];
        Assert.True(lastRow[0].Baseline > AboveFooter, $"{place} runs into its footer");
        if (!isLast)
        {
            Assert.True(lastRow[0].Size < 11 && lastRow[0].Text is not ("Table" or "Figure"), $"{place} ends in a heading");
            Assert.True(lastRow[0].Baseline < 0.72 * page.Height, $"{place} is nearly empty");
        }
    }

    [GeneratedRegex(@"NaN|∞|Infinity|\dE[-+]\d|^[-−]0(\.0+)?%?$|cluster|caused|significant|\{|\}|^null$")]
    private static partial Regex Nonsense();
}
