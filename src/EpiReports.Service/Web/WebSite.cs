using EpiReports.Postgres.Store;
using EpiReports.Service.Web.Access;
using EpiReports.Service.Web.Api;
using EpiReports.Service.Web.Reports;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;

namespace EpiReports.Service.Web;

/// <summary>Adds the pages, the API and the health routes to the worker's host.</summary>
internal static class WebSite
{
    /// <summary>No request carries more than a date.</summary>
    private const int LargestBody = 16 * 1024;

    public static void AddWeb(this WebApplicationBuilder builder, WebSettings settings)
    {
        builder.WebHost.UseUrls(settings.Urls).UseKestrel(server =>
        {
            server.AddServerHeader = false;
            server.Limits.MaxRequestBodySize = LargestBody;
        });

        IServiceCollection services = builder.Services;
        services.AddSingleton(settings).AddSingleton<Links>().AddSingleton<RunHistory>();
        services.AddScoped<ReportLibrary>().AddScoped<ReportActions>();
        services.AddApi();
        services.AddRazorPages(pages =>
        {
            pages.RootDirectory = "/Web/Pages";

            // RequestGuard refuses cross-site posts, to pages and the API alike.
            pages.Conventions.ConfigureFilter(new IgnoreAntiforgeryTokenAttribute());
        }).AddApplicationPart(typeof(WebSite).Assembly);
        services.AddAccessRules(settings);
    }

    public static void MapWeb(this WebApplication app)
    {
        app.UseMiddleware<RequestGuard>();
        app.UseStatusCodePagesWithReExecute("/error");
        app.UseMiddleware<ErrorAnswers>();
        app.UseRouting();
        app.UseAuthentication();
        app.UseAuthorization();

        app.MapHealth();
        app.MapApi();
        app.MapFiles();
        app.MapRazorPages();
    }
}
