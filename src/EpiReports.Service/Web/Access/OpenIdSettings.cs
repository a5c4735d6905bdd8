using EpiReports.Surveillance;

namespace EpiReports.Service.Web.Access;

/// <summary>The provider, and how its claims become roles. Not a record, which would print the secret.</summary>
internal sealed class OpenIdSettings
{
    public const string AuthorityVariable = "EPIREPORTS_OIDC_AUTHORITY";

    private const string ClientIdVariable = "EPIREPORTS_OIDC_CLIENT_ID";

    public required Uri Authority { get; init; }

    public required string ClientId { get; init; }

    public string? ClientSecret { get; init; }

    public required string[] Scopes { get; init; }

    /// <summary>A claim's name, or a path with dots into one, such as Keycloak's <c>realm_access.roles</c>.</summary>
    public required string RoleClaim { get; init; }

    public required string ReaderRole { get; init; }

    public required string OperatorRole { get; init; }

    /// <summary>Null if no provider is named.</summary>
    public static OpenIdSettings? Read(Func<string, string?> variable)
    {
        string? authority = variable(AuthorityVariable);
        string? clientId = variable(ClientIdVariable);
        if (authority is null && clientId is null)
        {
            return null;
        }

        return new OpenIdSettings
        {
            Authority = WebSettings.SecureUrl(AuthorityVariable, authority ?? throw Missing(AuthorityVariable)),
            ClientId = clientId ?? throw Missing(ClientIdVariable),
            ClientSecret = variable("EPIREPORTS_OIDC_CLIENT_SECRET"),
            Scopes = (variable("EPIREPORTS_OIDC_SCOPES") ?? "").Split([' ', ','], StringSplitOptions.RemoveEmptyEntries),
            RoleClaim = variable("EPIREPORTS_OIDC_ROLE_CLAIM") ?? "roles",
            ReaderRole = variable("EPIREPORTS_OIDC_READER_ROLE") ?? "reader",
            OperatorRole = variable("EPIREPORTS_OIDC_OPERATOR_ROLE") ?? "operator",
        };
    }

    private static BadInputException Missing(string name) =>
        new(name, $"This is not set. OpenID Connect needs both {AuthorityVariable} and {ClientIdVariable}.");
}
