using System.Text.RegularExpressions;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Postgres.Extraction;

/// <summary>Prepares a definition's SQL to stand inside our own statement. The server, not this, keeps it from writing.</summary>
internal static partial class UserSql
{
    public const string Rule = "A report's query is one read-only SELECT.";

    /// <summary>The query without its closing semicolon, and with <c>@as_of</c> as the first parameter.</summary>
    public static string AsSubquery(SourceQuery query)
    {
        bool started = false;
        bool ended = false;
        return Token().Replace(query.Sql, token =>
        {
            if (token.Groups["comment"].Success)
            {
                return token.Value;
            }

            if (token.Value == ";")
            {
                ended = true;
                return "";
            }

            if (ended)
            {
                throw new BadInputException(query.Place, $"It holds more than one statement. {Rule}");
            }

            if (!started && Writing().IsMatch(token.Value))
            {
                throw new BadInputException(query.Place, $"It starts with '{token.Value}'. {Rule}");
            }

            started = true;
            return token.Value.Equals("@as_of", StringComparison.OrdinalIgnoreCase) ? "$1" : token.Value;
        });
    }

    [GeneratedRegex(
        """
        (?<comment> --[^\n]* | /\* (?> /\*(?<depth>) | \*/(?<-depth>) | (?!\*/). )* \*/ )
        | [eE]'(?>[^'\\]|\\.|'')*'
        | '[^']*'
        | "[^"]*"
        | (?<tag>\$(?:[\p{L}_]\w*)?\$) .*? \k<tag>
        | @?\w[\w$]*
        | \S
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline)]
    private static partial Regex Token();

    [GeneratedRegex(
        "^(insert|update|delete|merge|truncate|create|drop|alter|grant|revoke|copy|call|do|set|commit|begin|vacuum)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Writing();
}
