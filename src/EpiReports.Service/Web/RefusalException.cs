using Microsoft.AspNetCore.Http;

namespace EpiReports.Service.Web;

/// <summary>Ends a request with a status and a sentence that the visitor may read.</summary>
internal sealed class RefusalException(int status, string reason) : Exception(reason)
{
    public int Status { get; } = status;

    /// <summary>Also for what the visitor may not see, so that its existence stays unknown.</summary>
    public static RefusalException NotFound(string thing) =>
        new(StatusCodes.Status404NotFound, $"There is no such {thing}, or it is not open to you.");

    public static RefusalException BadRequest(string reason) => new(StatusCodes.Status400BadRequest, reason);

    public static RefusalException Conflict(string reason) => new(StatusCodes.Status409Conflict, reason);
}
