using Deque.AxeCore.Commons;
using Microsoft.Playwright;

namespace EpiReports.Web.Tests.Sites;

/// <summary>Finds things as a person does, by their role and name.</summary>
internal static class PageReading
{
    private const string Audit = """
        async () => {
            const { passes, violations } = await axe.run({ resultTypes: ["violations"] });
            return passes.length ? violations.map(rule => `${rule.id}: ${rule.nodes[0].html}`) : ["No rule was checked."];
        }
        """;

    public static async Task<IPage> OpenAsync(this IBrowserContext window, string url)
    {
        IPage page = await window.NewPageAsync();
        await page.GotoAsync(url);
        return page;
    }

    public static ILocator Link(this IPage page, string name) =>
        page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    public static ILocator Button(this IPage page, string name) => page.GetByRole(AriaRole.Button, new() { Name = name });

    public static ILocator Content(this IPage page) => page.GetByRole(AriaRole.Main);

    public static bool IsPdf(IResponse response) => response.Headers.GetValueOrDefault("content-type") == "application/pdf";

    /// <summary>No violation of any weight, and nothing wider than the window.</summary>
    public static async Task AssertAccessibleAsync(this IPage page)
    {
        await page.EvaluateAsync($"() => {{ {new BundledAxeScriptProvider().GetScript()}\n}}");
        Assert.Empty(await page.EvaluateAsync<string[]>(Audit));
        Assert.False(await page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth"), "It scrolls sideways.");
    }
}
