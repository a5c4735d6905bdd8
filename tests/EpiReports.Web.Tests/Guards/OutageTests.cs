using System.Net;

namespace EpiReports.Web.Tests.Guards;

public sealed class OutageTests
{
    [Fact]
    public async Task Without_the_store_visitors_get_a_503_that_names_no_server()
    {
        using var noServer = new ScratchFolder();
        var settings = new Dictionary<string, string> { ["EPIREPORTS_DATABASE"] = $"Host={noServer.Path};Username=reports" };
        var program = new BuiltProgram { Environment = settings };
        await using var worker = await WorkerProcess.StartAsync(program, HttpStatusCode.ServiceUnavailable);

        foreach (var (path, token) in new[] { ("", null), ("api/reports", null), ("", "epr_any") })
        {
            worker.Http.DefaultRequestHeaders.Authorization = token is null ? null : new("Bearer", token);
            using HttpResponseMessage response = await worker.Http.GetAsync(path);
            string answer = await response.Content.ReadAsStringAsync();

            Assert.Equal(HttpStatusCode.ServiceUnavailable, response.StatusCode);
            Assert.Contains("Try again in a minute", answer);
            Assert.DoesNotContain(noServer.Path, answer);
        }
    }
}
