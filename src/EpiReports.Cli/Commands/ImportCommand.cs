using System.CommandLine;
using EpiReports.Cli.Importing;
using EpiReports.Cli.Options;
using EpiReports.Cli.Runs;
using EpiReports.Files.Import;
using EpiReports.Postgres.Connections;
using EpiReports.Postgres.Import;
using EpiReports.Surveillance;

namespace EpiReports.Cli.Commands;

internal sealed class ImportCommand : Command
{
    private readonly Argument<string> file = new("file") { Description = "The file to load, or - for standard input." };

    private readonly Option<string> into = new("--into")
    {
        HelpName = "table",
        Description = "The table to make, in the schema 'data' of the database that queries run on.",
    };

    private readonly Option<bool> replace = new("--replace") { Description = "Replace the table if it exists." };

    private readonly Option<bool> dryRun = new("--dry-run")
    {
        Description = "Only print what is understood of the file. Needs no database.",
    };

    private readonly Option<string> format = RunOptions.Format();
    private readonly LayoutOptions layout;

    public ImportCommand()
        : base("import", "Load a CSV, TSV, text or xlsx file into a table.")
    {
        Add(file);
        Add(into);
        Add(replace);
        Add(dryRun);
        Add(format);
        layout = new LayoutOptions(this);
        this.AddSettings();
        SetAction(ImportAsync);
    }

    private async Task ImportAsync(ParseResult parsed, CancellationToken cancellation)
    {
        bool loads = !parsed.GetValue(dryRun);
        DataTableName? table = parsed.GetValue(into) is { } name ? DataTableName.Parse(into.Name, name) : null;
        if (loads && table is null)
        {
            throw new BadInputException(into.Name, "Name the table to make, or give --dry-run to see what the file holds.");
        }

        ImportOptions options = layout.From(parsed);
        using FileImport import = await Task.Run(() => FileImport.Open(parsed.GetRequiredValue(file), options), cancellation)
            .WaitAsync(cancellation);
        if (loads)
        {
            await using Databases databases = parsed.GetSettings().OpenDatabases();
            var loader = new TableLoader(table!, import.Summary.Columns);
            await loader.LoadAsync(databases.Source, import.Rows(), parsed.GetValue(replace), cancellation);
        }

        if (parsed.GetValue(format) == "json")
        {
            ImportJson.Print(import.Summary, table, loads);
        }
        else
        {
            ImportOutput.Print(import.Summary, loads ? table : null);
        }
    }
}
