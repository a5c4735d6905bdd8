using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using EpiReports.Web.Tests.Sites;

namespace EpiReports.Web.Tests.Api;

[Collection(typeof(OnLoopback))]
public sealed class ApiTests(LoopbackSite site)
{
    [Fact]
    public async Task A_plain_post_runs_a_report_whose_files_can_then_be_fetched()
    {
        using HttpResponseMessage accepted = await site.Client.PostAsync("api/reports/study/runs", null);
        long id = (await accepted.Content.ReadFromJsonAsync<JsonElement>()).GetProperty("id").GetInt64();
        JsonElement run = await site.WaitForEndAsync(id);

        Assert.Equal(HttpStatusCode.Accepted, accepted.StatusCode);
        Assert.Equal($"/api/runs/{id}", accepted.Headers.Location?.OriginalString);
        Assert.Equal("manual", run.GetProperty("trigger").GetString());
        Assert.Equal(["study.pdf", "results.csv", "results.xlsx"], run.GetProperty("files").Deserialize<string[]>()!);
        Assert.Contains("mh-rate-ratio", await site.Client.GetStringAsync($"api/runs/{id}/files/results.csv"));
    }

    [Fact]
    public async Task Requests_that_arrive_together_make_one_run()
    {
        HttpResponseMessage[] answers;
        await using (await site.DefineGatedAsync("raced"))
        {
            answers = await Task.WhenAll(
                Enumerable.Range(0, 5).Select(_ => site.Client.PostAsync("api/reports/raced/runs", null)));
        }

        Assert.All(answers, answer => Assert.Equal(HttpStatusCode.Accepted, answer.StatusCode));
        Assert.Single(answers.Select(answer => answer.Headers.Location).Distinct());
    }

    [Theory]
    [InlineData("", """{"as_of": "2024-03-04"}""")]
    [InlineData("?as_of=2024-03-04", "")]
    public async Task A_date_is_read_from_the_body_or_the_address_as_curl_sends_them(string query, string body)
    {
        using var content = new StringContent(body, Encoding.UTF8, "application/x-www-form-urlencoded");
        using HttpResponseMessage accepted = await site.Client.PostAsync($"api/reports/study/runs{query}", content);
        JsonElement run = await accepted.Content.ReadFromJsonAsync<JsonElement>();

        Assert.Equal("2024-03-04", run.GetProperty("as_of").GetString());
        Assert.True(run.GetProperty("back_dated").GetBoolean());
    }

    [Fact]
    public async Task Reports_are_listed_with_their_latest_run_or_their_fault()
    {
        JsonElement[] listed = (await site.Client.GetFromJsonAsync<JsonElement[]>("api/reports"))!;
        var reports = listed.ToDictionary(report => report.GetProperty("name").GetString()!);

        Assert.Equal(site.CancerRun, reports["cancer"].GetProperty("latest").GetProperty("id").GetInt64());
        Assert.Equal("failed", reports["failing"].GetProperty("last_run").GetProperty("status").GetString());
        Assert.Contains("confidense", reports["broken"].GetProperty("error").GetString());
    }

    [Fact]
    public async Task Regenerating_says_that_the_bytes_match()
    {
        using HttpResponseMessage response = await site.Client.PostAsync($"api/runs/{site.RestrictedRun}/regenerate", null);

        Assert.True((await response.Content.ReadFromJsonAsync<JsonElement>()).GetProperty("identical").GetBoolean());
    }

    [Theory]
    [InlineData("GET", "api/nothing", "", 404)]
    [InlineData("GET", "api/reports/nothing", "", 404)]
    [InlineData("POST", "api/reports/nothing/runs", "", 404)]
    [InlineData("GET", "api/runs/999999", "", 404)]
    [InlineData("GET", "api/runs/first", "", 404)]
    [InlineData("GET", "api/runs/{cancer}/files/nothing.pdf", "", 404)]
    [InlineData("GET", "api/runs/{cancer}/files/snapshot", "", 404)]
    [InlineData("GET", "api/reports/cancer/runs?before=yesterday", "", 400)]
    [InlineData("POST", "api/reports/study/runs?as_of=03/04/2024", "", 400)]
    [InlineData("POST", "api/reports/study/runs", """{"asOf": "2024-03-04"}""", 400)]
    [InlineData("POST", "api/reports/study/runs", """{"as_of": "2024-02-30"}""", 400)]
    [InlineData("POST", "api/reports/broken/runs", "", 409)]
    [InlineData("POST", "api/runs/{failed}/regenerate", "", 409)]
    [InlineData("DELETE", "api/runs/{cancer}", "", 405)]
    public async Task Errors_are_problem_details(string method, string path, string body, int status)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), site.Fill(path)) { Content = new StringContent(body) };
        using HttpResponseMessage response = await site.Client.SendAsync(request);
        JsonElement problem = await response.Content.ReadFromJsonAsync<JsonElement>();

        Assert.Equal(status, (int)response.StatusCode);
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
        Assert.Equal(status, problem.GetProperty("status").GetInt32());
        Assert.NotEmpty(problem.GetProperty("detail").GetString()!);
    }

    [Fact]
    public async Task The_description_names_every_field_of_a_run()
    {
        JsonElement description = await site.Client.GetFromJsonAsync<JsonElement>("openapi/v1.json");
        JsonElement run = await site.Client.GetFromJsonAsync<JsonElement>($"api/runs/{site.CancerRun}");
        JsonElement schemas = description.GetProperty("components").GetProperty("schemas");
        JsonElement described = schemas.GetProperty("Run").GetProperty("properties");

        Assert.Equal(run.EnumerateObject().Select(field => field.Name), described.EnumerateObject().Select(field => field.Name));
        Assert.True(description.GetProperty("paths").GetProperty("/api/reports/{name}/runs").TryGetProperty("post", out _));
    }
}
