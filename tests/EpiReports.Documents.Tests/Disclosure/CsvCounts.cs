using System.Globalization;
using System.Text;
using EpiReports.Documents.Results;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Documents.Tests.Disclosure;

/// <summary>The keys of a row of results.csv that holds a count of people.</summary>
internal sealed record CountKey(
    string Measure, string Outcome = "", string Group = "", string Sex = "", string Year = "", string Stratum = "");

/// <summary>Reads the counts of people out of results.csv, as anyone who downloads it could.</summary>
internal static class CsvCounts
{
    /// <summary>A hidden count is null. The audit's labels need no quotes.</summary>
    public static Dictionary<CountKey, long?> Read(PublishedReport report) => Encoding.UTF8
        .GetString(ResultsCsv.Write(report, new NumberStyle(report)))
        .Split('\n', StringSplitOptions.RemoveEmptyEntries)
        .Select(line => line.Split(','))
        .Where(fields => fields[5] is "total" or "controls" || fields[5].StartsWith("cases", StringComparison.Ordinal))
        .ToDictionary(
            fields => new CountKey(fields[5], fields[0], fields[1], fields[2], fields[3], fields[4]),
            fields => fields[13] == "hidden" ? (long?)null : long.Parse(fields[7], CultureInfo.InvariantCulture));
}
