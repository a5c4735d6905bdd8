using System.Net;
using EpiReports.Web.Tests.Sites;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace EpiReports.Web.Tests.Pages;

[Collection(typeof(OnLoopback))]
public sealed class ContentTests(LoopbackSite site, Chromium chromium)
{
    [Theory]
    [InlineData(320, "", "reports/cancer", "reports/failing", "runs/{cancer}", "runs/{failed}", "nothing")]
    [InlineData(1100, "", "reports/cancer")]
    public async Task Every_page_is_accessible_fits_and_loads_nothing_from_elsewhere(int width, params string[] paths)
    {
        await using IBrowserContext window = await chromium.NewWindowAsync(width);
        IPage page = await window.NewPageAsync();
        List<string> requested = [];
        page.Request += (_, request) => requested.Add(request.Url);

        foreach (string path in paths)
        {
            await page.GotoAsync(site.Url(site.Fill(path)));
            await page.AssertAccessibleAsync();
        }

        Assert.All(requested, url => Assert.StartsWith(site.Url(), url));

        // The audit would have noticed a fault.
        await page.EvaluateAsync("document.querySelector('a').textContent = ''");
        Assert.Contains("link-name", (await Assert.ThrowsAnyAsync<Exception>(page.AssertAccessibleAsync)).Message);
    }

    [Fact]
    public async Task HTML_in_a_title_or_a_group_stays_text()
    {
        await using IBrowserContext window = await chromium.NewWindowAsync();
        IPage page = await window.NewPageAsync();
        foreach (string path in new[] { "", "reports/cancer", $"runs/{site.CancerRun}" })
        {
            await page.GotoAsync(site.Url(path));
            await Expect(page.Content()).ToContainTextAsync(SampleRegistry.Title);
            await Expect(page.Locator(".marked").First).ToContainTextAsync(SampleRegistry.MarkedArea);
            await Expect(page.Locator("body img, body script")).ToHaveCountAsync(0);
        }
    }

    [Fact]
    public async Task The_front_page_says_what_is_wrong_and_when_a_report_runs_next()
    {
        string page = WebUtility.HtmlDecode(await site.Client.GetStringAsync(""));

        Assert.Contains("broken.yaml:6", page);
        Assert.Contains("secret_table", page);
        Assert.Matches(@"Runs next on 29 February \d{4} at 02:30 New York time", page);
    }

    [Fact]
    public async Task A_small_count_in_the_accounting_is_withheld()
    {
        await using IBrowserContext window = await chromium.NewWindowAsync();
        IPage page = await window.OpenAsync(site.Url($"runs/{site.CancerRun}"));

        IReadOnlyList<string> numbers = await page.Locator("td.number").AllInnerTextsAsync();

        Assert.Contains("withheld", numbers);
        Assert.DoesNotContain("3", numbers);
    }

    [Fact]
    public async Task A_name_with_a_space_an_accent_and_a_hash_has_working_links()
    {
        site.Templates.Write("étude #2.yaml", SampleRegistry.Study("Second"));
        long run = await site.RunAsync(Uri.EscapeDataString("étude #2"));
        await using IBrowserContext window = await chromium.NewWindowAsync();
        IPage page = await window.OpenAsync(site.Url());

        await page.Link("Second").ClickAsync();
        string? link = await page.Link($"PDF of run {run}").GetAttributeAsync("href");
        using HttpResponseMessage pdf = await site.Client.GetAsync(link);

        Assert.Equal("étude #2.pdf", pdf.Content.Headers.ContentDisposition?.FileNameStar);
    }

    [Theory]
    [InlineData("reports/nothing")]
    [InlineData("reports/nothing/latest")]
    [InlineData("reports/failing/latest")]
    [InlineData("runs/999999")]
    [InlineData("runs/1/files/nothing.pdf")]
    [InlineData("assets/nothing.css")]
    [InlineData("error")]
    public async Task What_is_not_there_is_a_404_page(string path)
    {
        using HttpResponseMessage response = await site.Client.GetAsync(path);

        Assert.Equal(HttpStatusCode.NotFound, response.StatusCode);
        Assert.Contains("<h1>Not found</h1>", await response.Content.ReadAsStringAsync());
    }
}
