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

    private readonly Argument<string> _name = new("name") { Description = "Who or what uses the token, as runs and logs will show." };

    private readonly Option<bool> _operator = new("--operator") { Description = "Let it run and regenerate reports, as well as read." };

    private readonly Option<string[]> _roles = new("--role")
    {
        HelpName = "role",
        Description = "A role that a definition asks for. May be repeated.",
    };

    private readonly Option<int?> _days = new("--days") { Description = "Let it expire after this many days. [default: never]" };

    public TokenCommand()
        : base("token", "Create, list and revoke API tokens.")
    {
        Add(new Command("create", "Print a new token, which is shown only this once.") { _name, _operator, _roles, _days }, CreateAsync);
        Add(new Command("list", "List tokens, without their secrets."), (_, tokens, cancellation) => ListAsync(tokens, cancellation));
        Add(new Command("revoke", "Stop a token from working, at once and on every worker.") { _name }, RevokeAsync);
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
            Name = parsed.GetRequiredValue(_name),
            MayRun = parsed.GetValue(_operator),
            Roles = parsed.GetValue(_roles) ?? [],
            ExpiresAt = parsed.GetValue(_days) switch
            {
                null => null,
                > 0 and <= MostDays and int days => DateTimeOffset.UtcNow.AddDays(days),
                _ => throw new BadInputException("--days", $"Give a number from 1 to {MostDays}."),
            },
        };
        Console.WriteLine(await tokens.CreateAsync(token, cancellation));
        RunOutput.Note("Keep this token safe: it cannot be shown again.");
    }

    private async Task RevokeAsync(ParseResult parsed, ApiTokens tokens, CancellationToken cancellation)
    {
        string name = parsed.GetRequiredValue(_name);
        await tokens.RevokeAsync(name, cancellation);
        Console.WriteLine($"Revoked {name}.");
    }

    private static async Task ListAsync(ApiTokens tokens, CancellationToken cancellation)
    {
        string[] header = ["name", "created", "state", "roles"];
        RunOutput.Lines(RunOutput.Aligned([header, .. (await tokens.ListAsync(cancellation)).Select(Cells)], isNumber: _ => false));
    }

    private static string[] Cells(ApiToken token) =>
        [token.Name, Day(token.CreatedAt), State(token), string.Join(", ", token.Roles.Prepend(token.MayRun ? "operator" : "reader"))];

    private static string State(ApiToken token) => token switch
    {
        { RevokedAt: { } revoked } => $"revoked {Day(revoked)}",
        { ExpiresAt: { } expiry } => $"{(expiry > DateTimeOffset.UtcNow ? "expires" : "expired")} {Day(expiry)}",
        _ => "valid",
    };

    private static string Day(DateTimeOffset time) => time.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
}
