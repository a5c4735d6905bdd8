using System.Globalization;
using EpiReports.Surveillance;

namespace EpiReports.Service.Configuration;

/// <summary>Reads settings from the environment, where an empty variable is one that is not set.</summary>
internal static class Variable
{
    public static string? Text(string name) =>
        Environment.GetEnvironmentVariable(name) is { } text && !string.IsNullOrWhiteSpace(text) ? text : null;

    public static int? Whole(string name, int most = int.MaxValue)
    {
        if (Text(name) is not { } text)
        {
            return null;
        }

        return int.TryParse(text, CultureInfo.InvariantCulture, out int value) && value >= 1 && value <= most
            ? value
            : throw new BadInputException(name, $"'{text}' will not do. Give a whole number from 1 to {most}.");
    }

    public static TimeSpan? Seconds(string name) =>
        Whole(name, most: 86_400) is { } seconds ? TimeSpan.FromSeconds(seconds) : null;
}
