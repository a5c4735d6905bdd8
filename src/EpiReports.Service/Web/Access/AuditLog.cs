using Microsoft.Extensions.Logging;

namespace EpiReports.Service.Web.Access;

/// <summary>Who did what, under one log category that an operator can keep apart.</summary>
internal sealed partial class AuditLog(ILoggerFactory loggers)
{
    private readonly ILogger log = loggers.CreateLogger("EpiReports.Audit");

    [LoggerMessage(LogLevel.Information, "{User} signed in with the clearance {Clearance}")]
    public partial void SignedIn(string user, Clearance clearance);

    [LoggerMessage(LogLevel.Warning, "A sign-in failed: {Reason}")]
    public partial void SignInFailed(string reason);

    [LoggerMessage(LogLevel.Information, "{User} asked for run {RunId} of {Report}")]
    public partial void Requested(string user, long runId, string report);

    [LoggerMessage(LogLevel.Information, "{User} regenerated run {RunId} of {Report}")]
    public partial void Regenerated(string user, long runId, string report);

    [LoggerMessage(LogLevel.Information, "{User} downloaded {File} from run {RunId} of {Report}")]
    public partial void Downloaded(string user, string file, long runId, string report);
}
