using EpiReports.Web.Tests.Sites;

namespace EpiReports.Web.Tests.Guards;

/// <summary>Every request goes to the test's own worker; only its headers differ.</summary>
[Collection(typeof(OnLoopback))]
public sealed class RequestGuardTests(LoopbackSite site)
{
    // Posts ask for a report that is not there, so that one which gets through is a 404 and starts nothing.
    private const string Post = "POST api/reports/nothing/runs";

    [Theory]
    [InlineData("GET api/reports", 200, "Host: localhost:8080")]
    [InlineData("GET api/reports", 200, "Host: [::1]:8080")]
    [InlineData("GET api/reports", 400, "Host: other.example")]
    [InlineData("GET reports/cancer", 400, "Host: 127.0.0.1.other.example")]
    [InlineData("GET reports/cancer", 403, "X-Forwarded-For: 192.0.2.1")]
    [InlineData("GET reports/cancer", 200, "Sec-Fetch-Site: cross-site", "Sec-Fetch-Dest: document")]
    [InlineData("GET reports/cancer", 403, "Sec-Fetch-Site: cross-site", "Sec-Fetch-Dest: iframe")]
    [InlineData("GET api/reports", 403, "Origin: https://other.example")]
    [InlineData(Post, 404)]
    [InlineData(Post, 404, "Host: localhost:8080", "Origin: http://localhost:8080")]
    [InlineData(Post, 403, "Host: localhost:8080", "Origin: http://localhost:3000")]
    [InlineData(Post, 403, "Origin: null")]
    [InlineData(Post, 403, "Sec-Fetch-Site: same-site")]
    [InlineData("POST reports/nothing", 404, "Sec-Fetch-Site: same-origin")]
    [InlineData("POST reports/nothing", 403, "Sec-Fetch-Site: cross-site", "Sec-Fetch-Dest: document")]
    public async Task Only_this_machine_and_this_site_are_answered(string line, int status, params string[] headers)
    {
        string[] words = line.Split(' ');
        using var request = new HttpRequestMessage(new HttpMethod(words[0]), words[1]);
        foreach (string[] header in headers.Select(header => header.Split(": ")))
        {
            request.Headers.Add(header[0], header[1]);
        }

        using HttpResponseMessage response = await site.Client.SendAsync(request);

        Assert.Equal(status, (int)response.StatusCode);
    }

    [Fact]
    public async Task Pages_cannot_be_framed_or_cached()
    {
        using HttpResponseMessage response = await site.Client.GetAsync("");

        Assert.Contains("frame-ancestors 'none'", response.Headers.GetValues("Content-Security-Policy").Single());
        Assert.True(response.Headers.CacheControl?.NoStore);
    }
}
