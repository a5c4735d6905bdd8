using System.Globalization;
using System.Text.RegularExpressions;
using Npgsql;

namespace EpiReports.Postgres.Connections;

/// <summary>Translates libpq's connection URL (PostgreSQL manual, "Connection URIs"), which Npgsql does not read.</summary>
internal static partial class PostgresUrl
{
    private static readonly Dictionary<string, string> NpgsqlKeywords = new(StringComparer.OrdinalIgnoreCase)
    {
        ["dbname"] = "Database",
        ["user"] = "Username",
        ["connect_timeout"] = "Timeout",
        ["application_name"] = "Application Name",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["channel_binding"] = "Channel Binding",
        ["gssencmode"] = "GSS Encryption Mode",
        ["target_session_attrs"] = "Target Session Attributes",
    };

    public static bool IsUrl(string text) =>
        text.StartsWith("postgres://", StringComparison.OrdinalIgnoreCase)
        || text.StartsWith("postgresql://", StringComparison.OrdinalIgnoreCase);

    public static NpgsqlConnectionStringBuilder Parse(string url)
    {
        Match parts = Parts().Match(url);
        if (!parts.Success)
        {
            throw new FormatException();
        }

        var settings = new NpgsqlConnectionStringBuilder
        {
            Host = Decoded(parts, "host") ?? "localhost",
            Database = Decoded(parts, "database"),
            Username = Decoded(parts, "user"),
            Password = Decoded(parts, "password"),
        };
        if (Decoded(parts, "port") is { } port)
        {
            settings.Port = ushort.Parse(port, CultureInfo.InvariantCulture);
        }

        foreach (string parameter in parts.Groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            Apply(parameter, settings);
        }

        return settings;
    }

    private static void Apply(string parameter, NpgsqlConnectionStringBuilder settings)
    {
        if (parameter.Split('=', 2) is not [string key, string encoded])
        {
            throw new FormatException();
        }

        string value = Uri.UnescapeDataString(encoded);
        string keyword = NpgsqlKeywords.GetValueOrDefault(key, Uri.UnescapeDataString(key));
        settings[keyword] = key == "sslmode" ? value.Replace("-", "", StringComparison.Ordinal) : value;
    }

    private static string? Decoded(Match parts, string name) =>
        parts.Groups[name].Length == 0 ? null : Uri.UnescapeDataString(parts.Groups[name].Value);

    // The password runs to the last @ before the parameters, because people rarely escape the @, / or # in theirs.
    [GeneratedRegex("""
        ^\w+://
        ( (?<user>[^:/?]*) (:(?<password>((?!\?\w+=).)*))? @ )?
        ( \[(?<host>[0-9a-fA-F:.]+)\] | (?<host>[^:/?@]*) ) (:(?<port>\d*))?
        (/(?<database>[^?@]*))?
        (\?(?<query>.*))?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Parts();
}
