using System.CommandLine;
using EpiReports.Postgres.Connections;
using EpiReports.Service.Configuration;

namespace EpiReports.Cli.Options;

/// <summary>The options of every command that uses a database. Each falls back on its environment variable.</summary>
internal static class SettingsOptions
{
    private static readonly Option<string> Database = new("--database")
    {
        HelpName = "address",
        Description = "The store, as a postgres:// URL or an Npgsql string. "
            + "[default: EPIREPORTS_DATABASE, else a private PostgreSQL under the home folder]",
    };

    private static readonly Option<string> Source = new("--source")
    {
        HelpName = "address",
        Description = "The database that queries run on. [default: EPIREPORTS_SOURCE, else the store's]",
    };

    private static readonly Option<string> Templates = new("--templates")
    {
        HelpName = "folder",
        Description = "The folder of report definitions. [default: EPIREPORTS_TEMPLATES, else ./templates]",
    };

    private static readonly Option<string> Home = new("--home")
    {
        HelpName = "folder",
        Description = "Where the private PostgreSQL is kept. [default: EPIREPORTS_HOME, else your data folder]",
    };

    public static void AddSettings(this Command command)
    {
        command.Add(Database);
        command.Add(Source);
        command.Add(Templates);
        command.Add(Home);
    }

    public static Settings GetSettings(this ParseResult parsed) => new(
        Address(parsed, Database),
        Address(parsed, Source),
        Text(parsed, Templates) ?? "templates",
        Text(parsed, Home) ?? Settings.DefaultHome);

    private static DatabaseAddress? Address(ParseResult parsed, Option<string> option)
    {
        string place = parsed.GetValue(option) is null ? VariableOf(option) : option.Name;
        return Text(parsed, option) is { } text ? DatabaseAddress.Parse(place, text) : null;
    }

    private static string? Text(ParseResult parsed, Option<string> option)
    {
        string? text = parsed.GetValue(option) ?? Environment.GetEnvironmentVariable(VariableOf(option));
        return string.IsNullOrWhiteSpace(text) ? null : text;
    }

    private static string VariableOf(Option option) => $"EPIREPORTS_{option.Name.TrimStart('-').ToUpperInvariant()}";
}
