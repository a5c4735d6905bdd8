using System.Text;
using EpiReports.Web.Tests.Sites;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace EpiReports.Web.Tests.Pages;

[Collection(typeof(OnLoopback))]
public sealed class JourneyTests(LoopbackSite site, Chromium chromium)
{
    [Fact]
    public async Task The_latest_PDF_is_one_click_from_the_front_page()
    {
        await using IBrowserContext window = await chromium.NewWindowAsync();
        IPage page = await window.OpenAsync(site.Url());

        IResponse pdf = await page.RunAndWaitForResponseAsync(
            () => page.Link($"Latest PDF of {SampleRegistry.Title}").ClickAsync(), PageReading.IsPdf);

        Assert.Equal(site.Url($"runs/{site.CancerRun}/files/cancer.pdf"), pdf.Url);
        Assert.StartsWith("%PDF-", Encoding.ASCII.GetString(await site.Client.GetByteArrayAsync(pdf.Url)));
    }

    [Fact]
    public async Task Run_now_shows_progress_and_ends_at_the_new_PDF_and_a_double_click_makes_one_run()
    {
        await using IBrowserContext window = await chromium.NewWindowAsync();
        IPage page;
        Task<IResponse> pdf;
        await using (await site.DefineGatedAsync("clicked"))
        {
            page = await window.OpenAsync(site.Url("reports/clicked"));
            await page.Button("Run now").DblClickAsync();
            await Expect(page.GetByRole(AriaRole.Status)).ToContainTextAsync("Reading");
            await page.AssertAccessibleAsync();
            pdf = page.WaitForResponseAsync(PageReading.IsPdf);
        }

        long run = await OnlyRunOfAsync("clicked");
        Assert.Equal(site.Url($"runs/{run}/files/clicked.pdf"), (await pdf).Url);
    }

    [Fact]
    public async Task A_back_dated_run_can_be_made_by_keyboard_and_without_JavaScript()
    {
        site.Templates.Write("dated.yaml", SampleRegistry.Study("Dated"));
        await using IBrowserContext window = await chromium.NewWindowAsync(javaScript: false);
        IPage page = await window.OpenAsync(site.Url("reports/dated"));

        await page.GetByLabel("As of").FillAsync("2024-03-04");
        await page.GetByLabel("As of").PressAsync("Enter");
        await Expect(page.Content()).ToContainTextAsync("Data as of 4 March 2024");
        await site.WaitForEndAsync(await OnlyRunOfAsync("dated"));
        await page.ReloadAsync();

        await Expect(page.Content()).ToContainTextAsync("This run is back-dated");
        await page.Link("Dated").PressAsync("Enter");
        await Expect(page.Content()).ToContainTextAsync("No PDF yet");
    }

    [Fact]
    public async Task Regenerate_says_that_the_files_came_out_the_same()
    {
        await using IBrowserContext window = await chromium.NewWindowAsync();
        IPage page = await window.OpenAsync(site.Url());
        await page.Link(SampleRegistry.Title).ClickAsync();
        await page.Link($"Run {site.CancerRun}").ClickAsync();

        await page.Button("Regenerate").ClickAsync();

        await Expect(page.Locator("#regeneration .notice:not(.trouble)").First).ToContainTextAsync("byte for byte");
    }

    [Fact]
    public async Task History_is_paged_and_can_go_back_to_a_date()
    {
        site.Templates.Write("long.yaml", SampleRegistry.Study("Long"));
        await site.Database.ExecuteAsync("""
            INSERT INTO epireports.runs (report, status, trigger, as_of, back_dated, for_worker, allow_fewer, error)
            SELECT 'long', 'failed', 'manual', date '2024-01-01' + day, false, true, false, 'No.'
            FROM generate_series(0, 24) AS day
            """);
        await using IBrowserContext window = await chromium.NewWindowAsync();
        IPage page = await window.OpenAsync(site.Url("reports/long"));
        ILocator dates = page.Locator("#history tbody td:nth-of-type(2)");

        await Expect(dates).ToHaveTextAsync(Days(25, 20));
        await page.Link("Older runs").ClickAsync();
        await Expect(dates).ToHaveTextAsync(Days(5, 5));
        await Expect(page.Link("Older runs")).ToHaveCountAsync(0);

        await page.GetByLabel("Go back to").FillAsync("2024-01-02");
        await page.Button("Show runs").ClickAsync();
        await Expect(dates).ToHaveTextAsync(Days(2, 2));
    }

    private Task<long> OnlyRunOfAsync(string report) =>
        site.Database.ScalarAsync<long>("SELECT id FROM epireports.runs WHERE report = @report", new { report });

    private static string[] Days(int newest, int count) =>
        [.. Enumerable.Range(0, count).Select(back => $"{newest - back} Jan 2024")];
}
