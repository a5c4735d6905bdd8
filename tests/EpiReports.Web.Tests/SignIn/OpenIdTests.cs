using System.Net;
using System.Security.Claims;
using EpiReports.Service.Web.Access;
using EpiReports.Web.Tests.Sites;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace EpiReports.Web.Tests.SignIn;

[Collection(typeof(WithSignIn))]
public sealed class OpenIdTests(SignInSite site, Chromium chromium)
{
    [Fact]
    public async Task A_reader_signs_in_through_the_proxy_comes_back_to_the_page_and_signs_out()
    {
        await using IBrowserContext window = await chromium.NewWindowAsync(width: 320);
        IPage page = await site.SignInAsync(window, "ana+reader", "reports/cancer");

        await Expect(page.GetByRole(AriaRole.Banner)).ToContainTextAsync("ana");
        await Expect(page.Button("Run now")).ToHaveCountAsync(0);
        BrowserContextCookiesResult cookie = Assert.Single(await window.CookiesAsync(site.Url()));
        Assert.Equal((true, true, "/epi"), (cookie.Secure, cookie.HttpOnly, cookie.Path));
        await page.AssertAccessibleAsync();

        await page.Button("Sign out").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Heading)).ToHaveTextAsync("Signed out");
        Assert.Empty(await window.CookiesAsync(site.Url()));
        await page.AssertAccessibleAsync();
    }

    [Fact]
    public async Task An_operators_run_and_download_are_logged_with_their_name()
    {
        await using IBrowserContext window = await chromium.NewWindowAsync();
        IPage page = await site.SignInAsync(window, "olga+operator", "reports/study");

        await page.RunAndWaitForResponseAsync(() => page.Button("Run now").ClickAsync(), PageReading.IsPdf);

        long run = await site.Database.ScalarAsync<long>("SELECT id FROM epireports.runs WHERE started_by = 'olga'");
        await WaitForLogAsync($"olga asked for run {run} of study");
        await WaitForLogAsync($"olga downloaded study.pdf from run {run} of study");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public async Task A_sign_in_holds_at_every_worker(int worker)
    {
        using HttpClient client = await site.ClientOfAsync("rita+reader", worker);

        Assert.Contains("rita", await client.GetStringAsync(""));
        Assert.Equal(1, await site.Database.ScalarAsync<int>("SELECT count(*)::int FROM epireports.cookie_keys"));
    }

    [Fact]
    public async Task A_stale_answer_from_the_provider_signs_nobody_in()
    {
        using HttpClient client = site.NewClient();
        using HttpResponseMessage response = await client.GetAsync("signin-oidc?code=old&state=old");

        Assert.Equal(HttpStatusCode.Unauthorized, response.StatusCode);
        Assert.Contains("Not signed in", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task A_script_with_a_dead_cookie_is_not_sent_to_the_provider()
    {
        using HttpClient client = site.NewClient();
        client.DefaultRequestHeaders.Add("Cookie", "epireports=expired");
        using HttpResponseMessage response = await client.GetAsync("api/reports");

        Assert.Equal(HttpStatusCode.Unauthorized, response.StatusCode);
    }

    [Theory]
    [InlineData("groups", "groups", "epi-ops", "Operator")]
    [InlineData("groups", "groups", """["other", "epi-read"]""", "Reader")]
    [InlineData("groups", "groups", "operator", "None")]
    [InlineData("groups", "roles", "epi-ops", "None")]
    [InlineData("groups", "groups", "[not JSON", "None")]
    [InlineData("realm_access.roles", "realm_access", """{"roles": ["epi-ops"]}""", "Operator")]
    [InlineData("realm_access.roles", "realm_access", "epi-ops", "None")]
    [InlineData("https://registry.example/roles", "https://registry.example/roles", "epi-read", "Reader")]
    public void Roles_come_from_the_named_claim_alone(string roleClaim, string claim, string value, string clearance)
    {
        var provider = new OpenIdSettings
        {
            Authority = new Uri(site.Issuer),
            ClientId = "epireports",
            Scopes = [],
            RoleClaim = roleClaim,
            ReaderRole = "epi-read",
            OperatorRole = "epi-ops",
        };
        var person = new ClaimsPrincipal(new ClaimsIdentity([new("sub", "1"), new("clearance", "Local"), new(claim, value)]));

        Assert.Equal(clearance, OpenIdSignIn.VisitorOf(person, provider).Clearance.ToString());
    }

    private Task WaitForLogAsync(string text) =>
        Eventually.TrueAsync(() => site.Workers.Any(worker => worker.Log.Contains(text)));
}
