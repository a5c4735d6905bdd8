using System.Globalization;
using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Documents.Composing;

/// <summary>The methods, the rules on small counts, and what is needed to make the report again.</summary>
internal static class MethodsSection
{
    public static IEnumerable<Block> Of(Composer composer, RunStamp run) =>
    [
        new Glossary(Entries(composer)),
        .. composer.Compose(Section.Methods),
        new Heading("This edition"),
        new Glossary(Stamp(composer.Report.Definition, run)),
    ];

    public static GlossaryEntry[] Entries(Composer composer) => [.. composer.Methods, .. Rules(composer)];

    private static string Confidentiality(ReportDefinition definition) => definition.HideBelow <= 1
        ? "No count is withheld in this edition, however small. Check that it may be shared before you pass it on."
        : $"Counts {(definition.HideBelow == 2 ? "of 1" : $"from 1 to {definition.HideBelow - 1}")} are withheld; zeros are shown. "
            + "So are other counts from which a small one could be worked out, and every figure that rests on a withheld count. "
            + "All carry the same mark (*), so a withheld count need not be small.";

    private static IEnumerable<GlossaryEntry> Rules(Composer composer)
    {
        ReportDefinition definition = composer.Report.Definition;
        string source = definition.HideBelow > 1 ? " They are chosen by Gaussian elimination (Langsrud 2024)." : "";
        yield return new GlossaryEntry("Small counts", Confidentiality(definition) + source);
        if (definition.UnreliableBelow > 0)
        {
            string few = Words.Count(definition.UnreliableBelow, composer.Phrases.Case);
            yield return new GlossaryEntry("Reliability", $"A figure that rests on fewer than {few} is marked †: chance alone moves it a lot.");
        }
    }

    public static GlossaryEntry[] Stamp(ReportDefinition definition, RunStamp run)
    {
        string time = run.Time.UtcDateTime.ToString("d MMMM yyyy 'at' HH:mm 'UTC'", CultureInfo.InvariantCulture);
        return
        [
            new("Run", $"Run {run.Id} of the report “{definition.Name}”, made on {time} by EpiReports {run.Version}."),
            new("Data", $"As of {Words.Date(run.AsOf)}. Every figure is also in the run’s results.csv and results.xlsx."),
            new("Fingerprint of the inputs", run.Fingerprint),
        ];
    }
}
