using System.Security.Claims;

namespace EpiReports.Service.Web.Access;

/// <summary>What a visitor may do. Each level includes those before it.</summary>
internal enum Clearance
{
    None,
    Reader,
    Operator,

    /// <summary>An operator who needs no role: whoever uses the site on loopback, where nobody signs in.</summary>
    Local,
}

/// <summary>The person or script behind a request, however it signed in.</summary>
/// <param name="Name">As runs and logs record it.</param>
/// <param name="Clearance">What the visitor may do.</param>
/// <param name="Roles">The roles that definitions may ask for.</param>
internal sealed record Visitor(string Name, Clearance Clearance, IReadOnlyList<string> Roles)
{
    private const string ClearanceClaim = "clearance";

    public static Visitor Local { get; } = new("local user", Clearance.Local, []);

    public bool MayRead => Clearance >= Clearance.Reader;

    public bool MayRun => Clearance >= Clearance.Operator;

    public bool NeedsNoRole => Clearance == Clearance.Local;

    public static Visitor Of(ClaimsPrincipal user) => new(
        user.Identity?.Name ?? "",
        Enum.TryParse(user.FindFirstValue(ClearanceClaim), out Clearance clearance) ? clearance : Clearance.None,
        [.. user.FindAll(ClaimTypes.Role).Select(role => role.Value)]);

    /// <param name="allowed">The roles that a definition names; none lets every reader in.</param>
    public bool MaySee(IReadOnlyList<string> allowed) => NeedsNoRole || allowed.Count == 0 || allowed.Intersect(Roles).Any();

    public ClaimsPrincipal ToPrincipal(string scheme)
    {
        Claim[] claims =
        [
            new(ClaimTypes.Name, Name),
            new(ClearanceClaim, Clearance.ToString()),
            .. Roles.Select(role => new Claim(ClaimTypes.Role, role)),
        ];
        return new ClaimsPrincipal(new ClaimsIdentity(claims, scheme));
    }
}
