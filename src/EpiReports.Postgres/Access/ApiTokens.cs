using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using EpiReports.Postgres.Store;
using EpiReports.Surveillance;
using Npgsql;

namespace EpiReports.Postgres.Access;

/// <summary>What is known of a token, apart from its secret.</summary>
public sealed record ApiToken
{
    public required string Name { get; init; }

    /// <summary>Whether it is an operator's token, rather than a reader's.</summary>
    public bool MayRun { get; init; }

    /// <summary>The roles that definitions may ask for.</summary>
    public IReadOnlyList<string> Roles { get; init; } = [];

    public DateTimeOffset CreatedAt { get; init; }

    public DateTimeOffset? ExpiresAt { get; init; }

    public DateTimeOffset? RevokedAt { get; init; }
}

/// <summary>The tokens with which scripts call the API.</summary>
public sealed partial class ApiTokens(NpgsqlDataSource store)
{
    /// <summary>Lets people and secret scanners recognise a token.</summary>
    private const string Prefix = "epr_";

    private const string Select = "SELECT name, may_run, roles, created_at, expires_at, revoked_at FROM epireports.api_tokens";

    /// <summary>Stores a new token and returns its secret, which cannot be read again.</summary>
    public async Task<string> CreateAsync(ApiToken token, CancellationToken cancellation)
    {
        if (!ValidName().IsMatch(token.Name))
        {
            throw new BadInputException("token name", "Use 1 to 64 letters, digits, dots, dashes and underscores.");
        }

        string secret = Prefix + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));
        int added = await store.ChangeAsync(
            """
            INSERT INTO epireports.api_tokens (name, hash, may_run, roles, expires_at) VALUES ($1, $2, $3, $4, $5)
            ON CONFLICT (name) DO NOTHING
            """,
            [token.Name, Hash(secret), token.MayRun, token.Roles.ToArray(), token.ExpiresAt?.UtcDateTime],
            cancellation);
        return added == 1
            ? secret
            : throw new BadInputException($"token '{token.Name}'", "This name has been used. Choose another.");
    }

    /// <summary>The token with this secret, unless it is revoked or has expired.</summary>
    public async Task<ApiToken?> FindValidAsync(string secret, CancellationToken cancellation)
    {
        const string Valid = $"{Select} WHERE hash = $1 AND revoked_at IS NULL AND (expires_at IS NULL OR expires_at > now())";
        return (await store.ListAsync(Valid, [Hash(secret)], Read, cancellation)).SingleOrDefault();
    }

    public async Task<IReadOnlyList<ApiToken>> ListAsync(CancellationToken cancellation) =>
        await store.ListAsync($"{Select} ORDER BY name", [], Read, cancellation);

    public async Task RevokeAsync(string name, CancellationToken cancellation)
    {
        int found = await store.ChangeAsync(
            "UPDATE epireports.api_tokens SET revoked_at = coalesce(revoked_at, now()) WHERE name = $1", [name], cancellation);
        if (found == 0)
        {
            throw new BadInputException($"token '{name}'", "There is no such token. `epireports token list` names them.");
        }
    }

    private static ApiToken Read(NpgsqlDataReader row) => new()
    {
        Name = row.Get<string>("name"),
        MayRun = row.Get<bool>("may_run"),
        Roles = row.Get<string[]>("roles"),
        CreatedAt = row.Get<DateTime>("created_at"),
        ExpiresAt = row.FindTime("expires_at"),
        RevokedAt = row.FindTime("revoked_at"),
    };

    // A secret of 256 random bits cannot be guessed, so it needs no salt and no slow hash.
    private static byte[] Hash(string secret) => SHA256.HashData(Encoding.UTF8.GetBytes(secret));

    [GeneratedRegex(@"^[\w.-]{1,64}\z")]
    private static partial Regex ValidName();
}
