using System.Net;
using System.Text;

namespace EpiReports.Web.Tests.SignIn;

[Collection(typeof(WithSignIn))]
public sealed class TokenTests(SignInSite site)
{
    [Fact]
    public async Task No_secret_is_stored_listed_or_logged()
    {
        string stored = await site.Database.ScalarAsync<string>(
            "SELECT string_agg(t::text || encode(hash, 'escape'), ' ') FROM epireports.api_tokens t");
        string listed = await site.TokenAsync("list");
        string logged = string.Concat(site.Workers.Select(worker => worker.Log));

        Assert.Matches("gone .* revoked .* operator", listed);
        Assert.DoesNotContain(site.OperatorToken, stored + listed + logged);
        Assert.DoesNotContain("test-secret", logged);
    }

    [Fact]
    public async Task A_token_works_until_it_expires()
    {
        using HttpClient client = site.NewClient(await site.TokenAsync("create", "brief", "--days", "1"));
        using HttpResponseMessage before = await client.GetAsync("api/reports");
        await site.Database.ExecuteAsync("UPDATE epireports.api_tokens SET expires_at = expires_at - interval '25 hours'");
        using HttpResponseMessage after = await client.GetAsync("api/reports");

        Assert.Equal((HttpStatusCode.OK, HttpStatusCode.Unauthorized), (before.StatusCode, after.StatusCode));
    }

    [Fact]
    public async Task A_token_has_the_roles_it_was_given_until_it_is_revoked()
    {
        using HttpClient client = site.NewClient(await site.TokenAsync("create", "loader", "--operator", "--role", "staff"));
        using HttpResponseMessage before = await client.PostAsync("api/reports/restricted/runs", null);
        await site.TokenAsync("revoke", "loader");
        using HttpResponseMessage after = await client.PostAsync("api/reports/restricted/runs", null);

        Assert.Equal((HttpStatusCode.Accepted, HttpStatusCode.Unauthorized), (before.StatusCode, after.StatusCode));
    }

    [Theory]
    [InlineData("has been used", "create", "gone")]
    [InlineData("letters, digits", "create", "two words")]
    [InlineData("--days", "create", "never", "--days", "0")]
    [InlineData("no such token", "revoke", "nobody")]
    public async Task Bad_usage_is_explained(string explanation, params string[] arguments)
    {
        ProgramResult result = await site.Database.Program.RunAsync(["token", .. arguments]);

        Assert.Equal(2, result.ExitStatus);
        Assert.Contains(explanation, result.Errors);
    }

    [Fact]
    public async Task Without_a_provider_a_browser_is_asked_for_a_token_as_its_password()
    {
        BuiltProgram program = site.ProgramWith(new() { ["EPIREPORTS_SIGN_IN"] = "tokens" });
        await using WorkerProcess worker = await WorkerProcess.StartAsync(program);
        HttpClient client = worker.Http;
        using HttpResponseMessage asked = await client.GetAsync("");
        byte[] typed = Encoding.UTF8.GetBytes($"me:{site.ReaderToken}");
        client.DefaultRequestHeaders.Authorization = new("Basic", Convert.ToBase64String(typed));
        using HttpResponseMessage admitted = await client.GetAsync("");

        Assert.Equal((HttpStatusCode.Unauthorized, "Basic"), (asked.StatusCode, asked.Headers.WwwAuthenticate.Single().Scheme));
        Assert.Equal(HttpStatusCode.OK, admitted.StatusCode);
    }
}
