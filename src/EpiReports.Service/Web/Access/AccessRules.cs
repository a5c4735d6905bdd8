using EpiReports.Postgres.Access;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace EpiReports.Service.Web.Access;

/// <summary>Finds who is asking, and applies one rule to every route by default: readers read, operators also post.</summary>
internal static class AccessRules
{
    private const string TokenOrCookie = "TokenOrCookie";

    public static void AddAccessRules(this IServiceCollection services, WebSettings settings)
    {
        services.AddSingleton<ApiTokens>();
        services.AddSingleton<AuditLog>();
        services.AddHttpContextAccessor();
        services.AddScoped(provider => Visitor.Of(provider.GetRequiredService<IHttpContextAccessor>().HttpContext!.User));
        CookieKeys.AddTo(services);

        // Its base class would log every challenge.
        services.AddLogging(logging => logging.AddFilter(typeof(TokenAuthentication).FullName, LogLevel.Warning));

        AuthenticationBuilder authentication = services
            .AddAuthentication(settings.OpenId is null ? TokenAuthentication.Name : TokenOrCookie)
            .AddScheme<AuthenticationSchemeOptions, TokenAuthentication>(TokenAuthentication.Name, null);
        if (settings.OpenId is { } openId)
        {
            authentication.AddOpenIdSignIn(openId);
            authentication.AddPolicyScheme(TokenOrCookie, null, options => options.ForwardDefaultSelector = SchemeFor);
        }

        services.AddAuthorizationBuilder().AddFallbackPolicy("ReadOrRun", policy => policy.RequireAssertion(IsAllowed));
    }

    private static bool IsAllowed(AuthorizationHandlerContext context)
    {
        var visitor = Visitor.Of(context.User);
        return context.Resource is HttpContext http && http.Request.OnlyReads() ? visitor.MayRead : visitor.MayRun;
    }

    private static string SchemeFor(HttpContext http) =>
        TokenAuthentication.SecretIn(http.Request) is null ? OpenIdSignIn.Cookie : TokenAuthentication.Name;
}
