using Microsoft.AspNetCore.Http;

namespace EpiReports.Service.Web;

internal static class RequestKinds
{
    public static bool OnlyReads(this HttpRequest request) =>
        HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method);

    /// <summary>Whether a script is asking, which wants JSON and cannot follow a redirect to sign in.</summary>
    public static bool IsForApi(this HttpRequest request) =>
        request.Path.StartsWithSegments("/api") || request.Path.StartsWithSegments("/openapi");
}
