using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;

namespace EpiReports.Service.Web.Api;

/// <summary>The optional body of a request for a run. A misspelt key is refused, lest the run be of the wrong date.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record RunOrder(
    [property: Description("Makes a back-dated run, which is never the latest and is not delivered.")]
    DateOnly? AsOf = null,
    [property: Description("Lets the run go on with over 20% fewer cases than the last.")]
    bool AllowFewerCases = false)
{
    /// <summary>Whatever the content type, which curl and many libraries set to a form's even for an empty body.</summary>
    public static async Task<RunOrder> ReadAsync(HttpRequest request, JsonSerializerOptions json)
    {
        using var body = new StreamReader(request.Body);
        string text = await body.ReadToEndAsync(request.HttpContext.RequestAborted);
        try
        {
            RunOrder? order = string.IsNullOrWhiteSpace(text) ? null : JsonSerializer.Deserialize<RunOrder>(text, json);
            return order ?? new RunOrder();
        }
        catch (JsonException)
        {
            throw RefusalException.BadRequest(
                """Send no body, or JSON like {"as_of": "2025-12-31", "allow_fewer_cases": false}.""");
        }
    }
}
