using System.Security.Claims;
using System.Text.Json;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace EpiReports.Service.Web.Access;

/// <summary>Signs people in by the authorization code flow with PKCE, and remembers them in a cookie.</summary>
internal static class OpenIdSignIn
{
    public const string Cookie = CookieAuthenticationDefaults.AuthenticationScheme;

    /// <summary>Never extended, so that a role withdrawn at the provider ends within a working day.</summary>
    private static readonly TimeSpan SessionLength = TimeSpan.FromHours(8);

    private static readonly string[] NameClaims = ["preferred_username", "email", "name", "sub"];

    public static void AddOpenIdSignIn(this AuthenticationBuilder authentication, OpenIdSettings provider) =>
        authentication.AddCookie(ConfigureCookie).AddOpenIdConnect(options => ConfigureProvider(options, provider));

    /// <summary>Keeps only the name and the roles out of all that the provider says.</summary>
    internal static Visitor VisitorOf(ClaimsPrincipal person, OpenIdSettings provider)
    {
        string[] roles = [.. RolesOf(person, provider.RoleClaim).Distinct()];
        Clearance clearance = roles.Contains(provider.OperatorRole) ? Clearance.Operator
            : roles.Contains(provider.ReaderRole) ? Clearance.Reader
            : Clearance.None;
        string name = NameClaims.Select(person.FindFirstValue).First(value => !string.IsNullOrWhiteSpace(value))!;
        return new Visitor(name.ReplaceLineEndings(" "), clearance, roles);
    }

    private static void ConfigureCookie(CookieAuthenticationOptions options)
    {
        options.Cookie.Name = "epireports";
        options.ExpireTimeSpan = SessionLength;
        options.SlidingExpiration = false;
        options.ForwardForbid = TokenAuthentication.Name;

        // A person is sent to the provider, where a script gets a 401.
        options.Events.OnRedirectToLogin = context => context.HttpContext.ChallengeAsync(
            context.Request.IsForApi() ? TokenAuthentication.Name : OpenIdConnectDefaults.AuthenticationScheme);
    }

    private static void ConfigureProvider(OpenIdConnectOptions options, OpenIdSettings provider)
    {
        options.SignInScheme = Cookie;
        options.Authority = provider.Authority.OriginalString;
        options.RequireHttpsMetadata = provider.Authority.Scheme == Uri.UriSchemeHttps;
        options.ClientId = provider.ClientId;
        options.ClientSecret = provider.ClientSecret;
        options.RemoteSignOutPath = PathString.Empty;
        foreach (string scope in provider.Scopes)
        {
            options.Scope.Add(scope);
        }

        // The provider answers by an ordinary link, so the site needs to accept no cross-site POST.
        options.ResponseType = OpenIdConnectResponseType.Code;
        options.ResponseMode = OpenIdConnectResponseMode.Query;
        foreach (CookieBuilder cookie in new[] { options.NonceCookie, options.CorrelationCookie })
        {
            cookie.SameSite = SameSiteMode.Lax;
            cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        }

        // Some providers put roles in the ID token, others only in their user-info answer.
        options.MapInboundClaims = false;
        options.GetClaimsFromUserInfoEndpoint = true;
        options.ClaimActions.MapAll();
        options.Events.OnTicketReceived = context => Admit(context, provider);
        options.Events.OnRemoteFailure = Refuse;
    }

    private static Task Admit(TicketReceivedContext context, OpenIdSettings provider)
    {
        Visitor visitor = VisitorOf(context.Principal!, provider);
        context.Principal = visitor.ToPrincipal(Cookie);
        context.HttpContext.RequestServices.GetRequiredService<AuditLog>().SignedIn(visitor.Name, visitor.Clearance);
        return Task.CompletedTask;
    }

    private static Task Refuse(RemoteFailureContext context)
    {
        string reason = context.Failure?.GetBaseException().Message.ReplaceLineEndings(" ") ?? "";
        context.HttpContext.RequestServices.GetRequiredService<AuditLog>().SignInFailed(reason);
        context.Response.StatusCode = StatusCodes.Status401Unauthorized;
        context.HandleResponse();
        return Task.CompletedTask;
    }

    /// <summary>A name may itself hold dots, as a URL does, so it is tried whole as well as by its steps.</summary>
    private static IEnumerable<string> RolesOf(ClaimsPrincipal person, string roleClaim)
    {
        string[] path = roleClaim.Split('.');
        return person.FindAll(roleClaim).SelectMany(claim => TextsIn(claim.Value, []))
            .Concat(person.FindAll(path[0]).SelectMany(claim => TextsIn(claim.Value, path[1..])));
    }

    /// <summary>A claim's value is plain text, or JSON where the provider sent a list or an object.</summary>
    private static IEnumerable<string> TextsIn(string value, string[] path)
    {
        try
        {
            return value is ['[' or '{', ..] ? TextsIn(JsonElement.Parse(value), path) : Plain();
        }
        catch (JsonException)
        {
            return Plain();
        }

        string[] Plain() => path.Length == 0 ? [value] : [];
    }

    private static IEnumerable<string> TextsIn(JsonElement json, string[] path) => (json.ValueKind, path) switch
    {
        (JsonValueKind.String, []) => [json.GetString()!],
        (JsonValueKind.Array, _) => json.EnumerateArray().SelectMany(item => TextsIn(item, path)),
        (JsonValueKind.Object, [var step, .. var rest]) when json.TryGetProperty(step, out JsonElement inner) =>
            TextsIn(inner, rest),
        _ => [],
    };
}
