using EpiReports.Surveillance;
using Npgsql;

namespace EpiReports.Postgres.Connections;

/// <summary>Where a database is and how to log in. It prints without its password.</summary>
public sealed class DatabaseAddress
{
    private const string Forms =
        "Write it as postgres://USER:PASSWORD@HOST:5432/DATABASE "
        + "or as Host=HOST;Database=DATABASE;Username=USER;Password=PASSWORD.";

    private readonly NpgsqlConnectionStringBuilder settings;

    internal DatabaseAddress(NpgsqlConnectionStringBuilder settings)
    {
        this.settings = settings;
        settings.ApplicationName ??= "epireports";
        if (!settings.ShouldSerialize("GSS Encryption Mode"))
        {
            // Npgsql would look for Kerberos on every connection, and complain on standard error where there is none.
            settings.GssEncryptionMode = GssEncryptionMode.Disable;
        }
    }

    /// <summary>The Npgsql string, with the password.</summary>
    public string ConnectionString => settings.ConnectionString;

    /// <summary>Reads an Npgsql string or a <c>postgres://</c> URL.</summary>
    /// <param name="setting">The option or variable that gave the text, for errors.</param>
    /// <param name="text">Never repeated in an error, since any part of a mistyped address may be the password.</param>
    public static DatabaseAddress Parse(string setting, string text)
    {
        NpgsqlConnectionStringBuilder settings;
        try
        {
            text = text.Trim();
            settings = PostgresUrl.IsUrl(text) ? PostgresUrl.Parse(text) : new NpgsqlConnectionStringBuilder(text);
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException or OverflowException or KeyNotFoundException)
        {
            throw new BadInputException(setting, $"The address has an unknown keyword or a value that cannot be read. {Forms}");
        }

        if (string.IsNullOrWhiteSpace(settings.Host))
        {
            throw new BadInputException(setting, $"The address names no host. {Forms}");
        }

        // libpq's spaces between settings would make the password a part of the host's name, which errors do print.
        return settings.Host.Contains('=') || settings.Host.Contains('@') && !Path.IsPathRooted(settings.Host)
            ? throw new BadInputException(setting, $"The host's name runs into the next setting. {Forms}")
            : new DatabaseAddress(settings);
    }

    public NpgsqlDataSource CreateDataSource() => NpgsqlDataSource.Create(ConnectionString);

    public override string ToString() => $"{settings.Host}:{settings.Port}/{settings.Database ?? settings.Username}";
}
