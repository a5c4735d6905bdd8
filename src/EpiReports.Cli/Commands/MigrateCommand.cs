using System.CommandLine;
using EpiReports.Cli.Options;
using EpiReports.Cli.Runs;
using EpiReports.Postgres.Connections;
using EpiReports.Postgres.Store;

namespace EpiReports.Cli.Commands;

internal sealed class MigrateCommand : Command
{
    public MigrateCommand()
        : base("migrate", "Create or upgrade the store. Commands that need the store do so too.")
    {
        this.AddSettings();
        SetAction(MigrateAsync);
    }

    private static async Task MigrateAsync(ParseResult parsed, CancellationToken cancellation)
    {
        await using Databases databases = parsed.GetSettings().OpenDatabases();
        IReadOnlyList<string> applied = await Migrations.ApplyAsync(databases.Store, cancellation);
        RunOutput.Lines([.. applied.Select(script => $"Applied {script}"), "The store is up to date."]);
    }
}
