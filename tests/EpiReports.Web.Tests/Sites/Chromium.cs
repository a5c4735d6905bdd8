using EpiReports.Web.Tests.Sites;
using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Chromium))]

namespace EpiReports.Web.Tests.Sites;

/// <summary>The machine's own browser, started once for all tests.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    private IPlaywright playwright = null!;
    private IBrowser browser = null!;

    public async ValueTask InitializeAsync()
    {
        Assertions.SetDefaultExpectTimeout(60_000);
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Find(), Args = ["--disable-gpu", "--disable-quic"] });
    }

    /// <summary>A browser window with no cookies, which takes the test proxy's self-signed certificate.</summary>
    public Task<IBrowserContext> NewWindowAsync(int width = 1100, bool javaScript = true) => browser.NewContextAsync(new()
    {
        ViewportSize = new() { Width = width, Height = 800 },
        JavaScriptEnabled = javaScript,
        IgnoreHTTPSErrors = true,
    });

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }

    private static string Find() =>
        Environment.GetEnvironmentVariable("CHROMIUM")
        ?? Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists)
        ?? throw new InvalidOperationException("Install Chromium, or name a browser in the variable CHROMIUM.");
}
