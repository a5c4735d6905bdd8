using System.Net;
using EpiReports.Web.Tests.Sites;

namespace EpiReports.Web.Tests.SignIn;

[Collection(typeof(WithSignIn))]
public sealed class VisibilityTests(SignInSite site) : IDisposable
{
    private readonly HttpClient reader = site.NewClient(site.ReaderToken);

    public void Dispose() => reader.Dispose();

    [Theory]
    [InlineData("", "For staff")]
    [InlineData("api/reports", "For staff")]
    [InlineData("", "secret_table")]
    [InlineData("reports/failing", "secret_table")]
    [InlineData("runs/{failed}", "secret_table")]
    [InlineData("api/reports", "secret_table")]
    [InlineData("api/reports/failing/runs", "secret_table")]
    [InlineData("api/runs/{failed}", "secret_table")]
    [InlineData("", "confidense")]
    public async Task A_reader_sees_no_restricted_title_and_no_reason_for_a_failure(string path, string secret)
    {
        Assert.Contains(secret, await site.Client.GetStringAsync(site.Fill(path)));
        Assert.DoesNotContain(secret, await reader.GetStringAsync(site.Fill(path)));
    }

    [Fact]
    public async Task A_run_stays_restricted_when_its_definition_breaks_or_is_opened_up()
    {
        site.Templates.Write("opened.yaml", SampleRegistry.Study("Opened", "roles: [staff]"));
        long run = await site.RunAsync("opened");

        site.Templates.Write("opened.yaml", SampleRegistry.Study("Opened", "rols: [staff]"));
        Assert.Equal(HttpStatusCode.NotFound, await StatusAsync("reports/opened"));

        site.Templates.Write("opened.yaml", SampleRegistry.Study("Opened"));
        Assert.Contains("No PDF yet", await reader.GetStringAsync("reports/opened"));
        Assert.Equal("[]", await reader.GetStringAsync("api/reports/opened/runs"));
        Assert.Equal(HttpStatusCode.NotFound, await StatusAsync($"api/runs/{run}/files/opened.pdf"));
    }

    [Theory]
    [InlineData("closed")]
    [InlineData("removed")]
    public async Task Past_runs_are_closed_to_readers_when_a_definition_is(string report)
    {
        string definition = site.Templates.Write($"{report}.yaml", SampleRegistry.Study(report));
        string run = $"api/runs/{await site.RunAsync(report)}";
        Assert.Equal(HttpStatusCode.OK, await StatusAsync(run));

        File.Delete(definition);
        if (report == "closed")
        {
            File.WriteAllText(definition, SampleRegistry.Study(report, "roles: [staff]"));
        }

        Assert.Equal(HttpStatusCode.NotFound, await StatusAsync(run));
        Assert.Contains($"reports/{report}", await site.Client.GetStringAsync(""));
    }

    private async Task<HttpStatusCode> StatusAsync(string path)
    {
        using HttpResponseMessage response = await reader.GetAsync(path);
        return response.StatusCode;
    }
}
