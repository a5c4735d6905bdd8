using System.Net;
using System.Net.Mime;
using Microsoft.AspNetCore.Http;

namespace EpiReports.Service.Web.Access;

/// <summary>Keeps other sites from using a visitor's browser against this one, with or without sign-in.</summary>
internal sealed class RequestGuard(RequestDelegate next, WebSettings settings)
{
    private static readonly string[] ProxyHeaders = ["Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Real-IP"];

    public Task InvokeAsync(HttpContext http)
    {
        if (settings.PublicUrl is { } publicUrl)
        {
            TakeAddress(http.Request, publicUrl);
        }

        http.Response.OnStarting(() => AddHeaders(http.Response));
        IResult? refusal = (settings.RequiresSignIn ? null : RefuseOutsider(http)) ?? RefuseOtherSite(http.Request);
        return refusal is null ? next(http) : refusal.ExecuteAsync(http);
    }

    /// <summary>The setting says how people reach the site, so no forwarded header has to be trusted.</summary>
    private static void TakeAddress(HttpRequest request, Uri publicUrl)
    {
        request.Scheme = publicUrl.Scheme;
        request.Host = HostString.FromUriComponent(publicUrl.Authority);
        request.PathBase = PathString.FromUriComponent(publicUrl.AbsolutePath.TrimEnd('/'));
        if (request.Path.StartsWithSegments(request.PathBase, out PathString rest))
        {
            request.Path = rest;
        }
    }

    private static Task AddHeaders(HttpResponse response)
    {
        IHeaderDictionary headers = response.Headers;

        // A browser's own PDF viewer cannot work under the pages' policy.
        headers.ContentSecurityPolicy = response.ContentType == MediaTypeNames.Application.Pdf
            ? "frame-ancestors 'none'"
            : "default-src 'self'; base-uri 'none'; frame-ancestors 'none'";
        headers.XContentTypeOptions = "nosniff";
        headers["Referrer-Policy"] = "same-origin";
        headers.TryAdd("Cache-Control", "no-store");
        return Task.CompletedTask;
    }

    /// <summary>A foreign Host header is how a page elsewhere reaches loopback through its own DNS name.</summary>
    private static IResult? RefuseOutsider(HttpContext http)
    {
        if (!WebSettings.IsLoopback(http.Request.Host.Host))
        {
            return Results.Problem(
                "Without sign-in this site answers only as localhost or 127.0.0.1.", statusCode: StatusCodes.Status400BadRequest);
        }

        bool isLocal = http.Connection.RemoteIpAddress is { } caller && IPAddress.IsLoopback(caller);
        return isLocal && !ProxyHeaders.Any(http.Request.Headers.ContainsKey)
            ? null
            : Forbidden("Without sign-in this site answers only its own machine, and no proxy. Configure sign-in.");
    }

    /// <summary>Browsers say where a request comes from, and a page cannot forge that. Scripts say nothing, and pass.</summary>
    private static IResult? RefuseOtherSite(HttpRequest request)
    {
        string? site = request.Headers["Sec-Fetch-Site"];
        string? origin = request.Headers.Origin;
        bool isOwn = site is null
            ? origin is null || IsOwnOrigin(origin, request)
            : site is "same-origin" or "none";
        bool followsLink = request.OnlyReads() && request.Headers["Sec-Fetch-Dest"] == "document";
        return isOwn || followsLink ? null : Forbidden("Requests from other sites are refused.");
    }

    private static bool IsOwnOrigin(string origin, HttpRequest request) =>
        origin.Equals($"{request.Scheme}://{request.Host}", StringComparison.OrdinalIgnoreCase);

    private static IResult Forbidden(string reason) => Results.Problem(reason, statusCode: StatusCodes.Status403Forbidden);
}
