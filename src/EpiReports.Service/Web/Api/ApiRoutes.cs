using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using EpiReports.Postgres.Store;
using EpiReports.Service.Pipeline;
using EpiReports.Service.Web.Reports;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Microsoft.OpenApi;
using JsonOptions = Microsoft.AspNetCore.Http.Json.JsonOptions;

namespace EpiReports.Service.Web.Api;

/// <summary>The API for scripts. It describes itself at /openapi/v1.json.</summary>
internal static class ApiRoutes
{
    private const int RunsPerAnswer = 100;

    public static void AddApi(this IServiceCollection services)
    {
        services.ConfigureHttpJsonOptions(json =>
        {
            json.SerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
            json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
        });
        services.AddOpenApi(options =>
        {
            options.CreateSchemaReferenceId = type => OpenApiOptions.CreateDefaultSchemaReferenceId(type)?.Replace("Json", "");
            options.AddDocumentTransformer((document, _, _) => Describe(document));
        });
    }

    public static void MapApi(this IEndpointRouteBuilder routes)
    {
        routes.MapOpenApi();
        RouteGroupBuilder api = routes.MapGroup("/api")
            .ProducesProblem(StatusCodes.Status401Unauthorized)
            .ProducesProblem(StatusCodes.Status403Forbidden);
        MapReports(api.MapGroup("/reports").WithTags("Reports"));
        MapRuns(api.MapGroup("/runs/{id:long}").WithTags("Runs").ProducesProblem(StatusCodes.Status404NotFound));
    }

    private static void MapReports(RouteGroupBuilder reports)
    {
        reports.MapGet("", ListReportsAsync).WithName("listReports").WithSummary("The reports that you may see");

        RouteGroupBuilder report = reports.MapGroup("/{name}").ProducesProblem(StatusCodes.Status404NotFound);
        report.MapGet("", GetReportAsync).WithName("getReport").WithSummary("One report");
        report.MapGet("/runs", ListRunsAsync)
            .WithName("listRuns")
            .WithSummary($"A report's runs, newest first, {RunsPerAnswer} at most");
        report.MapPost("/runs", StartRunAsync)
            .WithName("startRun")
            .WithSummary("Queue a run, or join the same one if it is unfinished")
            .Accepts<RunOrder>(isOptional: true, "application/json", "*/*")
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status409Conflict);
    }

    private static void MapRuns(RouteGroupBuilder run)
    {
        run.MapGet("", GetRunAsync).WithName("getRun").WithSummary("A run, with its status and its files' names");
        run.MapGet("/files/{name}", FileRoutes.DownloadAsync)
            .WithName("getFile")
            .WithSummary("One of a run's files")
            .Produces<Stream>(contentType: "application/octet-stream");
        run.MapPost("/regenerate", RegenerateAsync)
            .WithName("regenerateRun")
            .WithSummary("Render a run again from what it stored, and say whether the bytes match")
            .ProducesProblem(StatusCodes.Status409Conflict);
    }

    private static async Task<IEnumerable<ReportJson>> ListReportsAsync(ReportLibrary library, CancellationToken cancellation) =>
        (await library.ListAsync(cancellation)).Where(report => report.File is not null).Select(ReportJson.Of);

    private static async Task<ReportJson> GetReportAsync(string name, ReportLibrary library, CancellationToken cancellation) =>
        ReportJson.Of(await library.GetReportAsync(name, cancellation));

    private static async Task<IEnumerable<RunJson>> ListRunsAsync(
        string name,
        [Description("Only runs with a lower id.")] long? before,
        ReportLibrary library,
        CancellationToken cancellation)
    {
        ReportState report = await library.GetReportAsync(name, cancellation);
        var page = new HistoryPage(before, Until: null, RunsPerAnswer);
        return (await library.ListRunsAsync(report, page, cancellation)).Select(RunJson.Of);
    }

    private static async Task<Accepted<RunJson>> StartRunAsync(
        string name,
        [FromQuery(Name = "as_of"), Description("As in the body.")] string? asOf,
        HttpContext http,
        ReportActions actions,
        Links links,
        IOptions<JsonOptions> json)
    {
        RunOrder order = await RunOrder.ReadAsync(http.Request, json.Value.SerializerOptions);
        Run run = await actions.RunAsync(name, order.AsOf ?? TypedDate.Read(asOf), order.AllowFewerCases, http.RequestAborted);
        return TypedResults.Accepted(links.ApiRun(run), RunJson.Of(run));
    }

    private static async Task<RunJson> GetRunAsync(long id, ReportLibrary library, CancellationToken cancellation) =>
        RunJson.Of((await library.GetRunAsync(id, cancellation)).Run);

    private static Task<Regeneration> RegenerateAsync(long id, ReportActions actions, CancellationToken cancellation) =>
        actions.RegenerateAsync(id, cancellation);

    private static Task Describe(OpenApiDocument document)
    {
        document.Info.Title = "EpiReports";
        document.Info.Description = "Lists, runs and fetches surveillance reports. Where sign-in is on, send an API token.";
        IOpenApiSecurityScheme bearer = new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" };
        document.AddComponent("token", bearer);
        document.Security = [new OpenApiSecurityRequirement { [new OpenApiSecuritySchemeReference("token", document)] = [] }, []];
        return Task.CompletedTask;
    }
}
