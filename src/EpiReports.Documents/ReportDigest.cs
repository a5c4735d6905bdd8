using System.Text.Json;
using System.Text.Json.Serialization;
using EpiReports.Documents.Composing;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Changes;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Documents;

/// <summary>A report's first page as plain sentences, for the web page and the mail. It is stored with the run.</summary>
public sealed record ReportDigest
{
    private const int MostNamed = 10;

    /// <summary>The version of the stored form.</summary>
    public int Format { get; init; } = 1;

    /// <summary>The report in one sentence.</summary>
    public required string Headline { get; init; }

    /// <summary>What the data cover.</summary>
    public string Coverage { get; init; } = "";

    /// <summary>How many of the findings are marked for review. A study has none.</summary>
    public int ForReview { get; init; }

    /// <summary>A registry's results for review, or a study's main estimates.</summary>
    public IReadOnlyList<string> Findings { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Where the cases went, and last their total.</summary>
    public IReadOnlyList<DigestLine> Accounting { get; init; } = [];

    /// <summary>None if there was no earlier run.</summary>
    public IReadOnlyList<string> Changes { get; init; } = [];

    public static ReportDigest Of(PublishedReport report, ReportChanges? changes)
    {
        Composer composer = Composers.Of(report, changes);
        return new ReportDigest
        {
            Headline = composer.Headline,
            Coverage = composer.Subtitle,
            ForReview = composer.ForReview,
            Findings = composer.Findings,
            Warnings = report.Warnings,
            Accounting = [.. report.Accounting.Lines.Append(report.Accounting.Returned).Select(DigestLine.Of)],
            Changes = changes is null ? [] : Describe(changes, report.Definition.Event, MostNamed),
        };
    }

    /// <summary>What changed, as sentences whose lists stop after <paramref name="mostNamed"/> names.</summary>
    public static IReadOnlyList<string> Describe(
        ReportChanges changes, EventKind kind = EventKind.Incidence, int mostNamed = 1000) =>
        [.. ChangeSentences.Overall(changes, Phrasing.CaseOf(kind), mostNamed), .. ChangeSentences.Details(changes, mostNamed)];

    public static ReportDigest FromJson(string json) =>
        JsonSerializer.Deserialize(json, DigestJson.Default.ReportDigest) ?? throw new JsonException("The digest is null.");

    public string ToJson() => JsonSerializer.Serialize(this, DigestJson.Default.ReportDigest);
}

/// <summary>A line of the accounting, with its numbers as they are printed: "1,204" or "withheld".</summary>
public sealed record DigestLine(string Label, string Cases, string? PersonYears)
{
    internal static DigestLine Of(AccountingLine line) =>
        new(line.Label, Text(line.Cases), line.PersonYears is { } personYears ? Text(personYears) : null);

    private static string Text(Figure figure) =>
        figure.IsHidden ? "withheld" : NumberFormat.Whole.Text(figure.Value ?? double.NaN);
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
[JsonSerializable(typeof(ReportDigest))]
internal sealed partial class DigestJson : JsonSerializerContext;
