using EpiReports.Surveillance.Changes;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Documents.Tests.Pages;

public sealed class FirstPageTests
{
    private static readonly PublishedRegistry Ordinary = AwkwardReports.Ordinary(AwkwardReports.Definition with { Split = true });

    private static readonly ReportChanges Changes = new()
    {
        EarlierRun = "411",
        EarlierAsOf = new DateOnly(2026, 1, 19),
        Cases = new CaseChange("", 63, null),
        ByGroup = [new CaseChange("Area 1", 23, null), new CaseChange("Area 3", 40, 0)],
        NewlyMarked = [new MarkedResult("Site 2", "Area 3", "")],
    };

    [Fact]
    public void An_excess_gets_one_sentence_for_its_group_and_outcome()
    {
        var data = new RegistryData().Stratum(84, 1000, "0", group: "Eastfield").Stratum(5146, 99_000, "0", group: "Rest");

        string text = FirstPage(new RenderedRun(data.Publish()));

        Assert.Contains(
            "All cases, Eastfield 84 cases where 52.3 were expected, 61% more (95% interval 28% to 99% more). See page", text);
        Assert.Equal("One result is marked for review.", ReportDigest.Of(data.Publish(), null).Headline);
    }

    [Fact]
    public void The_page_reference_leads_to_the_marked_row()
    {
        PrintedPage[] pages = new RenderedRun(Ordinary).Pages();

        string sentence = pages[0].Lines.SkipWhile(line => line != "Site 2, Area 3").ElementAt(1);
        int page = int.Parse(sentence.Split(' ')[^1].TrimEnd('.'), System.Globalization.CultureInfo.InvariantCulture);

        Assert.Contains(pages[page - 1].Lines, line => line.StartsWith("Site 2, Area 3 ▲", StringComparison.Ordinal));
    }

    [Fact]
    public void With_nothing_marked_it_says_so() =>
        Assert.Contains("Nothing is marked for review", FirstPage(new RenderedRun(new InventedRegistry().Generate().Publish())));

    [Fact]
    public void Mortality_is_worded_as_deaths()
    {
        string text = new RenderedRun(AwkwardReports.All["letter paper"]()).Text();

        Assert.Contains("deaths where", text);
        Assert.Contains("SMR", text);
        Assert.DoesNotContain("SIR", text);
    }

    [Fact]
    public void Changes_and_the_contents_fit_on_it()
    {
        string text = FirstPage(new RenderedRun(Ordinary, RenderedRun.Stamp with { Changes = Changes }));

        Assert.Contains("63 cases were added and some removed since run 411 of 19 January 2026.", text);
        Assert.Contains("Site 2, Area 3 New since the last run", text);
        Assert.Contains("In this report", text);
    }

    [Fact]
    public void A_group_hears_of_no_other_group()
    {
        var run = new RenderedRun(Ordinary, RenderedRun.Stamp with { Changes = Changes });

        string text = run.Text("invented-Area-1.pdf");

        Assert.Contains("23 cases were added and some removed", text);
        Assert.DoesNotMatch("Area [2-6]", text);
    }

    [Fact]
    public void Every_result_for_review_has_its_sentence_however_many_there_are()
    {
        var registry = new InventedRegistry { Groups = InventedRegistry.Names("Area", 12), TypicalCases = 300, Ages = [0] };
        PublishedRegistry report = (registry with { Excess = (_, area, _) => area.Length > 6 ? 2 : 1 }).Generate().Publish();
        ReportDigest digest = ReportDigest.Of(report, null);

        string text = new RenderedRun(report).Text();

        Assert.True(digest.ForReview > 10);
        Assert.Equal(digest.ForReview, text.Split(" were expected, ").Length - 1);
    }

    [Fact]
    public void Without_a_summary_the_warnings_still_come_first()
    {
        RegistryData data = new InventedRegistry { TypicalCases = 0 }.Generate();

        var run = new RenderedRun(data.Publish(AwkwardReports.Definition with { Sections = [Section.Methods] }));

        Assert.Contains("Check the data There are no cases at all", FirstPage(run));
    }

    [Fact]
    public void A_digest_survives_storage()
    {
        ReportDigest digest = ReportDigest.Of(Ordinary, Changes);

        Assert.Equivalent(digest, ReportDigest.FromJson(digest.ToJson()), strict: true);
        Assert.StartsWith("Site 2, Area 3: ", digest.Findings[0]);
    }

    private static string FirstPage(RenderedRun run) => string.Join(' ', run.Pages()[0].Lines);
}
