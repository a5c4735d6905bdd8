using System.Diagnostics;
using EpiReports.Postgres.Access;
using EpiReports.Web.Tests.Sites;
using Microsoft.Playwright;

namespace EpiReports.Web.Tests.SignIn;

/// <summary>Two workers behind a TLS proxy and below a path, with a real OpenID provider.</summary>
public sealed class SignInSite(Chromium chromium) : Site
{
    private readonly TlsProxy proxy = new();
    private readonly Dictionary<string, string> cookies = [];
    private Process provider = null!;

    public string Issuer { get; private set; } = "";

    public string ReaderToken { get; private set; } = "";

    public string OperatorToken { get; private set; } = "";

    public string RevokedToken { get; private set; } = "";

    public string Url(string path = "") => $"{proxy.Origin}/epi/{path}";

    /// <summary>Runs <c>epireports token</c> and returns what it printed.</summary>
    public async Task<string> TokenAsync(params string[] arguments)
    {
        ProgramResult result = await Database.Program.RunAsync(["token", .. arguments]);
        Assert.True(result.ExitStatus == 0, result.Errors);
        return result.Output.Trim();
    }

    /// <param name="window">A window in which nobody is signed in.</param>
    /// <param name="login">A name and its roles, as in "ana+reader+staff".</param>
    /// <param name="path">The page to ask for.</param>
    public async Task<IPage> SignInAsync(IBrowserContext window, string login, string path = "")
    {
        IPage page = await window.OpenAsync(Url(path));
        await page.GetByLabel("Login").FillAsync(login);
        await page.Button("Sign in").ClickAsync();

        // This polls, whereas waiting for the navigation misses one that ends at just the wrong moment.
        await Assertions.Expect(page).ToHaveURLAsync(Url(path), new() { Timeout = 60_000 });
        return page;
    }

    /// <summary>A client with the cookie that a person got by signing in through the browser.</summary>
    public async Task<HttpClient> ClientOfAsync(string login, int worker = 0)
    {
        if (!cookies.TryGetValue(login, out string? header))
        {
            await using IBrowserContext window = await chromium.NewWindowAsync();
            await SignInAsync(window, login);
            header = string.Join("; ", (await window.CookiesAsync(Url())).Select(cookie => $"{cookie.Name}={cookie.Value}"));
            cookies[login] = header;
        }

        HttpClient client = NewClient(worker: worker);
        client.DefaultRequestHeaders.Add("Cookie", header);
        return client;
    }

    public override async ValueTask DisposeAsync()
    {
        provider.Kill();
        provider.Dispose();
        proxy.Dispose();
        await base.DisposeAsync();
    }

    protected override async Task<HttpClient> StartAsync()
    {
        await StartProviderAsync();
        BuiltProgram program = ProgramWith(new()
        {
            ["EPIREPORTS_PUBLIC_URL"] = Url(),
            ["EPIREPORTS_OIDC_AUTHORITY"] = Issuer,
            ["EPIREPORTS_OIDC_CLIENT_ID"] = "epireports",
            ["EPIREPORTS_OIDC_CLIENT_SECRET"] = "test-secret",
            ["EPIREPORTS_OIDC_SCOPES"] = "roles",
        });
        Workers.AddRange(await Task.WhenAll(WorkerProcess.StartAsync(program), WorkerProcess.StartAsync(program)));
        _ = proxy.ForwardAsync([.. Workers.Select(worker => worker.Http.BaseAddress!.Port)]);

        var tokens = new ApiTokens(Database.DataSource);
        ReaderToken = await tokens.CreateAsync(new() { Name = "reading" }, default);
        OperatorToken = await tokens.CreateAsync(new() { Name = "running", MayRun = true }, default);
        RevokedToken = await tokens.CreateAsync(new() { Name = "gone", MayRun = true }, default);
        await tokens.RevokeAsync("gone", default);
        return NewClient(await tokens.CreateAsync(new() { Name = "everything", MayRun = true, Roles = ["staff"] }, default));
    }

    private async Task StartProviderAsync()
    {
        string script = Checkout.File("tests/EpiReports.Web.Tests/SignIn/provider/provider.js");
        provider = Process.Start(new ProcessStartInfo("node", [script, Url("signin-oidc")])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        Task<string> errors = provider.StandardError.ReadToEndAsync();
        Issuer = await provider.StandardOutput.ReadLineAsync()
            ?? throw new InvalidOperationException($"The provider did not start; scripts/test installs it. {await errors}");
    }
}

[CollectionDefinition]
public sealed class WithSignIn : ICollectionFixture<SignInSite>;
