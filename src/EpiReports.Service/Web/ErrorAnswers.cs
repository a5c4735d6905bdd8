using EpiReports.Surveillance;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace EpiReports.Service.Web;

/// <summary>Turns a fault into a status and plain words: problem details for scripts, the error page for people.</summary>
internal sealed partial class ErrorAnswers(RequestDelegate next, ILogger<ErrorAnswers> log)
{
    public async Task InvokeAsync(HttpContext http)
    {
        try
        {
            await next(http);
        }
        catch (Exception fault) when (!http.Response.HasStarted && !http.RequestAborted.IsCancellationRequested)
        {
            http.Response.Clear();
            http.Response.StatusCode = StatusOf(fault);
            http.Features.Set(fault as RefusalException);
            if (http.Response.StatusCode >= StatusCodes.Status500InternalServerError)
            {
                LogFault(fault, http.Request.Path);
            }
        }

        // The error page fails in its turn when the visitor's token cannot be looked up.
        bool hasNoPage = http.Request.IsForApi() || http.Features.Get<IStatusCodeReExecuteFeature>() is not null;
        if (hasNoPage && http.Response is { HasStarted: false, StatusCode: >= 400, ContentType: null })
        {
            await Results.Problem(ReasonFor(http), statusCode: http.Response.StatusCode).ExecuteAsync(http);
        }
    }

    /// <summary>Only a refusal speaks for itself. Other faults may name a server or hold data, and go to the log.</summary>
    public static string ReasonFor(HttpContext http) => http.Features.Get<RefusalException>()?.Message ?? UsualReason(http);

    private static string UsualReason(HttpContext http) => http.Response.StatusCode switch
    {
        StatusCodes.Status401Unauthorized when http.Request.IsForApi() => "Send a valid token as 'Authorization: Bearer TOKEN'.",
        StatusCodes.Status401Unauthorized => "You are not signed in. Go to the reports to try again.",
        StatusCodes.Status403Forbidden => "Your roles do not allow this. Readers may read, and only operators may run.",
        StatusCodes.Status404NotFound => "There is nothing at this address.",
        StatusCodes.Status405MethodNotAllowed => "This address does not take that method.",
        StatusCodes.Status503ServiceUnavailable => "The database or the sign-in provider does not answer. Try again in a minute.",
        < StatusCodes.Status500InternalServerError => "The request could not be read. Check its parameters.",
        _ => "Something went wrong. The service's log says what.",
    };

    private static int StatusOf(Exception fault) => fault switch
    {
        RefusalException refusal => refusal.Status,
        BadHttpRequestException bad => bad.StatusCode,
        WorkFailedException or NpgsqlException { IsTransient: true } => StatusCodes.Status503ServiceUnavailable,
        HttpRequestException => StatusCodes.Status503ServiceUnavailable,
        { InnerException: { } cause } => StatusOf(cause),
        _ => StatusCodes.Status500InternalServerError,
    };

    [LoggerMessage(LogLevel.Error, "Could not answer {Path}")]
    private partial void LogFault(Exception fault, PathString path);
}
