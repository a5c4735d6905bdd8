using System.Net.Http.Headers;
using System.Text;
using System.Text.Encodings.Web;
using EpiReports.Postgres.Access;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace EpiReports.Service.Web.Access;

/// <summary>Recognises an API token, and lets a request without one in where nobody has to sign in.</summary>
internal sealed class TokenAuthentication(
    WebSettings settings,
    ApiTokens tokens,
    AuditLog audit,
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory loggers,
    UrlEncoder encoder)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, loggers, encoder)
{
    public const string Name = "Token";

    private const string Invalid = "The token is unknown, revoked or expired.";

    /// <summary>A bearer token, or the password that a browser asked its user for.</summary>
    public static string? SecretIn(HttpRequest request)
    {
        if (!AuthenticationHeaderValue.TryParse(request.Headers.Authorization, out AuthenticationHeaderValue? header))
        {
            return null;
        }

        return header.Scheme.ToUpperInvariant() switch
        {
            "BEARER" => header.Parameter ?? "",
            "BASIC" => PasswordIn(header.Parameter ?? ""),
            _ => null,
        };
    }

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        if (SecretIn(Request) is not { } secret)
        {
            return settings.RequiresSignIn ? AuthenticateResult.NoResult() : Admit(Visitor.Local);
        }

        if (await tokens.FindValidAsync(secret, Context.RequestAborted) is not { } token)
        {
            audit.SignInFailed(Invalid);
            return AuthenticateResult.Fail(Invalid);
        }

        return Admit(new Visitor($"token {token.Name}", token.MayRun ? Clearance.Operator : Clearance.Reader, token.Roles));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        // With no provider to send people to, the browser's own prompt asks them for a token.
        bool prompt = settings.OpenId is null && !Request.IsForApi();
        Response.Headers.WWWAuthenticate = prompt ? "Basic realm=\"EpiReports\"" : "Bearer";
        return base.HandleChallengeAsync(properties);
    }

    private static string PasswordIn(string credentials)
    {
        byte[] bytes = new byte[credentials.Length];
        return Convert.TryFromBase64String(credentials, bytes, out int length)
            ? Encoding.UTF8.GetString(bytes, 0, length).Split(':')[^1]
            : "";
    }

    private AuthenticateResult Admit(Visitor visitor) =>
        AuthenticateResult.Success(new AuthenticationTicket(visitor.ToPrincipal(Name), Scheme.Name));
}
