using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace EpiReports.Cli.Runs;

/// <summary>The arguments and options that the commands on runs share.</summary>
internal static class RunOptions
{
    public static Option<string> Format() =>
        new Option<string>("--format") { Description = "For a person or for a script. [default: table]" }
            .AcceptOnlyFromAmong("table", "json");

    public static Option<string> Out(string description, bool required = false) =>
        new("--out") { HelpName = "folder", Description = description, Required = required };

    public static Option<DateOnly?> AsOf(string description) =>
        new("--as-of") { HelpName = "yyyy-mm-dd", Description = description, CustomParser = ParseDate };

    private static DateOnly? ParseDate(ArgumentResult argument)
    {
        string text = argument.Tokens[0].Value;
        if (DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date))
        {
            return date;
        }

        argument.AddError($"--as-of: '{text}' is no date. Write year, month and day, as in 2025-12-31.");
        return null;
    }
}
