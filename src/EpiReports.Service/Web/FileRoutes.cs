using System.Collections.Frozen;
using EpiReports.Postgres.Store;
using EpiReports.Service.Web.Reports;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Net.Http.Headers;

namespace EpiReports.Service.Web;

/// <summary>What is served as it is: a run's files, and the site's own style and script.</summary>
internal static class FileRoutes
{
    private static readonly FrozenDictionary<string, string> MediaTypes = new Dictionary<string, string>
    {
        [".pdf"] = "application/pdf",
        [".csv"] = "text/csv; charset=utf-8",
        [".xlsx"] = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        [".css"] = "text/css; charset=utf-8",
        [".js"] = "text/javascript; charset=utf-8",
        [".svg"] = "image/svg+xml",
    }.ToFrozenDictionary();

    public static void MapFiles(this IEndpointRouteBuilder routes)
    {
        RouteGroupBuilder files = routes.MapGroup("").ExcludeFromDescription();
        files.MapGet("/assets/{name}", Asset).AllowAnonymous();
        files.MapGet("/runs/{id:long}/files/{name}", DownloadAsync);
        files.MapGet("/reports/{name}/latest", OpenLatestAsync);
    }

    public static async Task<IResult> DownloadAsync(long id, string name, ReportActions actions, HttpContext http)
    {
        StoredFile file = await actions.DownloadAsync(id, name, http.RequestAborted);
        var disposition = new ContentDispositionHeaderValue(Path.GetExtension(file.Name) == ".pdf" ? "inline" : "attachment");
        disposition.SetHttpFileName(file.Name);
        http.Response.Headers.ContentDisposition = disposition.ToString();
        return Results.Bytes(file.Content, MediaTypeOf(file.Name));
    }

    private static async Task<IResult> OpenLatestAsync(
        string name, ReportLibrary library, Links links, CancellationToken cancellation)
    {
        ReportState report = await library.GetReportAsync(name, cancellation);
        return Results.Redirect(links.Pdf(report.Latest ?? throw RefusalException.NotFound("PDF")));
    }

    private static IResult Asset(string name, HttpResponse response)
    {
        Stream content = typeof(FileRoutes).Assembly.GetManifestResourceStream($"assets/{name}")
            ?? throw RefusalException.NotFound("file");
        response.Headers.CacheControl = "max-age=3600";
        return Results.Stream(content, MediaTypeOf(name));
    }

    private static string MediaTypeOf(string name) =>
        MediaTypes.GetValueOrDefault(Path.GetExtension(name), "application/octet-stream");
}
