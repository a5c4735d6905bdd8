using EpiReports.Postgres.Connections;
using EpiReports.Service.Configuration;
using EpiReports.Service.Hosting;
using EpiReports.Service.Web;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace EpiReports.Web.Tests.SignIn;

[Collection(typeof(WithSignIn))]
public sealed class RouteTableTests(SignInSite site)
{
    /// <summary>The status for each kind of visitor. For no user, 302 leads to the provider.</summary>
    private static readonly Row[] Table =
    [
        // Route, no user, no role, reader, operator, revoked token
        new("GET /", 302, 403, 200, 200, 401),
        new("GET /reports/{name}", 302, 403, 200, 200, 401),
        new("POST /reports/{name}", 302, 403, 403, 302, 401),
        new("GET /reports/{name}/latest", 302, 403, 302, 302, 401),
        new("GET /runs/{id:long}", 302, 403, 200, 200, 401),
        new("POST /runs/{id:long}", 302, 403, 403, 302, 401),
        new("GET /runs/{id:long}/files/{name}", 302, 403, 200, 200, 401),
        new("GET /sign-out", 200, 302, 302, 302, 200),
        new("POST /sign-out", 302, 302, 302, 302, 302),
        new("GET /error", 404, 404, 404, 404, 404),
        new("GET /assets/{name}", 200, 200, 200, 200, 200),
        new("GET /health/live", 200, 200, 200, 200, 200),
        new("GET /health/ready", 200, 200, 200, 200, 200),
        new("GET /openapi/{documentName}.json", 401, 403, 200, 200, 401),
        new("GET /api/reports", 401, 403, 200, 200, 401),
        new("GET /api/reports/{name}", 401, 403, 200, 200, 401),
        new("GET /api/reports/{name}/runs", 401, 403, 200, 200, 401),
        new("POST /api/reports/{name}/runs", 401, 403, 403, 202, 401),
        new("GET /api/runs/{id:long}", 401, 403, 200, 200, 401),
        new("GET /api/runs/{id:long}/files/{name}", 401, 403, 200, 200, 401),
        new("POST /api/runs/{id:long}/regenerate", 401, 403, 403, 200, 401),
    ];

    public static TheoryData<string> Routes => [.. Table.Select(row => row.Route)];

    public static TheoryData<string> RoutesOfAReport =>
        [.. Table.Select(row => row.Route).Where(route => route.Contains("reports/") || route.Contains("runs/"))];

    [Theory]
    [MemberData(nameof(Routes))]
    public async Task Each_visitor_gets_what_the_table_says(string route)
    {
        Row row = Table.Single(row => row.Route == route);
        async Task<int> Status(HttpClient client) => await StatusAsync(client, route, "cancer", site.CancerRun);

        Assert.Equal(row.NoUser, await Status(site.NewClient()));
        Assert.Equal(row.NoRole, await Status(await site.ClientOfAsync("guest")));
        Assert.Equal(row.Reader, await Status(await site.ClientOfAsync("rita+reader")));
        Assert.Equal(row.Reader, await Status(site.NewClient(site.ReaderToken)));
        Assert.Equal(row.Operator, await Status(await site.ClientOfAsync("otto+operator")));
        Assert.Equal(row.Operator, await Status(site.NewClient(site.OperatorToken)));
        Assert.Equal(row.Revoked, await Status(site.NewClient(site.RevokedToken)));
    }

    [Theory]
    [MemberData(nameof(RoutesOfAReport))]
    public async Task A_restricted_report_does_not_exist_without_its_role(string route)
    {
        async Task<int> Status(HttpClient client) => await StatusAsync(client, route, "restricted", site.RestrictedRun);
        int allowed = Table.Single(row => row.Route == route).Operator;

        Assert.Equal(404, await Status(await site.ClientOfAsync("otto+operator")));
        Assert.Equal(404, await Status(site.NewClient(site.OperatorToken)));
        Assert.Equal(allowed, await Status(await site.ClientOfAsync("sam+operator+staff")));
    }

    [Fact]
    public async Task The_table_has_every_route()
    {
        var settings = new Settings(DatabaseAddress.Parse("test", site.Database.ConnectionString), null, site.Templates.Path, "");
        await using Databases databases = settings.OpenDatabases();
        var web = new WebSettings(WebSettings.DefaultUrls, _ => null);
        await using WebApplication app = Worker.Build(settings, web, databases, TimeProvider.System);

        IEnumerable<string> mapped = ((IEndpointRouteBuilder)app).DataSources
            .SelectMany(source => source.Endpoints).OfType<RouteEndpoint>()
            .Select(endpoint => $"/{endpoint.RoutePattern.RawText!.Trim('/')}");

        Assert.Equal(Table.Select(row => row.Route.Split(' ')[1]).Distinct().Order(), mapped.Distinct().Order());
    }

    private static async Task<int> StatusAsync(HttpClient client, string route, string report, long run)
    {
        string[] words = route
            .Replace("reports/{name}", $"reports/{report}")
            .Replace("{id:long}", $"{run}")
            .Replace("files/{name}", "files/results.csv")
            .Replace("assets/{name}", "assets/site.css")
            .Replace("{documentName}", "v1")
            .Split(' ');
        using (client)
        {
            using var request = new HttpRequestMessage(new HttpMethod(words[0]), words[1]);
            using HttpResponseMessage response = await client.SendAsync(request);
            return (int)response.StatusCode;
        }
    }

    private sealed record Row(string Route, int NoUser, int NoRole, int Reader, int Operator, int Revoked);
}
