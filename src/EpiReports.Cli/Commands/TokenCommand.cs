using System.CommandLine;
using System.Globalization;
using EpiReports.Cli.Options;
using EpiReports.Cli.Runs;
using EpiReports.Postgres.Access;
using EpiReports.Postgres.Connections;
using EpiReports.Postgres.Store;
using EpiReports.Surveillance;

namespace EpiReports.Cli.Commands;

internal sealed class TokenCommand : Command
{
    private const int MostDays = 36_500;

    private readonly Argument<string> name = new("name") { Description = "Who or what uses it, as runs and logs will say." };

    private readonly Option<bool> mayRun = new("--operator") { Description = "Let it also run and regenerate reports." };

    private readonly Option<string[]> roles = new("--role")
    {
        HelpName = "role",
        Description = "A role that a definition asks for. May be repeated.",
    };

    private readonly Option<int?> days = new("--days") { Description = "Let it expire after this many days. [default: never]" };

    public TokenCommand()
        : base("token", "Create, list and revoke API tokens.")
    {
        Add(new Command("create", "Make a token and print it, this once.") { name, mayRun, roles, days }, CreateAsync);
        Add(new Command("list", "List tokens, without their secrets."), ListAsync);
        Add(new Command("revoke", "Stop a token from working, at once and on every worker.") { name }, RevokeAsync);
    }

    private void Add(Command command, Func<ParseResult, ApiTokens, CancellationToken, Task> action)
    {
        command.AddSettings();
        command.SetAction(async (parsed, cancellation) =>
        {
            await using Databases databases = parsed.GetSettings().OpenDatabases();
            await Migrations.ApplyAsync(databases.Store, cancellation);
            await action(parsed, new ApiTokens(databases.Store), cancellation);
        });
        Add(command);
    }

    private async Task CreateAsync(ParseResult parsed, ApiTokens tokens, CancellationToken cancellation)
    {
        var token = new ApiToken
        {
            Name = parsed.GetRequiredValue(name),
            MayRun = parsed.GetValue(mayRun),
            Roles = parsed.GetValue(roles) ?? [],
            ExpiresAt = parsed.GetValue(days) switch
            {
                null => null,
                > 0 and <= MostDays and int life => DateTimeOffset.UtcNow.AddDays(life),
                _ => throw new BadInputException("--days", $"Give a number from 1 to {MostDays}."),
            },
        };
        Console.WriteLine(await tokens.CreateAsync(token, cancellation));
        RunOutput.Note("Keep this token safe: it cannot be shown again.");
    }

    private async Task RevokeAsync(ParseResult parsed, ApiTokens tokens, CancellationToken cancellation)
    {
        await tokens.RevokeAsync(parsed.GetRequiredValue(name), cancellation);
        RunOutput.Note("The token is revoked.");
    }

    private static async Task ListAsync(ParseResult parsed, ApiTokens tokens, CancellationToken cancellation)
    {
        string[] header = ["name", "created", "state", "roles"];
        IReadOnlyList<ApiToken> all = await tokens.ListAsync(cancellation);
        RunOutput.Lines(RunOutput.Aligned([header, .. all.Select(Cells)], isNumber: _ => false));
    }

    private static string[] Cells(ApiToken token)
    {
        string clearance = token.MayRun ? "operator" : "reader";
        return [token.Name, Day(token.CreatedAt), State(token), string.Join(", ", token.Roles.Prepend(clearance))];
    }

    private static string State(ApiToken token) => token switch
    {
        { RevokedAt: { } revoked } => $"revoked {Day(revoked)}",
        { ExpiresAt: { } expiry } => $"{(expiry > DateTimeOffset.UtcNow ? "expires" : "expired")} {Day(expiry)}",
        _ => "valid",
    };

    private static string Day(DateTimeOffset time) => time.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
}
