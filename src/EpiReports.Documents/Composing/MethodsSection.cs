using System.Globalization;
using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Documents.Composing;

/// <summary>The methods, the rules on small counts, and what is needed to make the report again.</summary>
internal static class MethodsSection
{
    public static IEnumerable<Block> Of(Composer composer, RunStamp run) =>
        [new Glossary(Entries(composer, run)), .. composer.Compose(Section.Methods)];

    public static GlossaryEntry[] Entries(Composer composer, RunStamp run) =>
        [.. composer.Methods, .. Rules(composer), Edition(composer.Report.Definition, run)];

    private static IEnumerable<GlossaryEntry> Rules(Composer composer)
    {
        ReportDefinition definition = composer.Report.Definition;
        yield return new GlossaryEntry("Small counts", Confidentiality(definition.HideBelow));
        if (definition.UnreliableBelow > 0)
        {
            string few = Words.Count(definition.UnreliableBelow, composer.Phrases.Case);
            yield return new GlossaryEntry("Reliability", $"A figure on fewer than {few} is marked †: chance moves it a lot.");
        }
    }

    private static string Confidentiality(int hideBelow) => hideBelow <= 1
        ? "No count is withheld in this edition, however small. Check that it may be shared before you pass it on."
        : $"Counts {(hideBelow == 2 ? "of 1" : $"from 1 to {hideBelow - 1}")} are withheld, with all that rests on them. "
            + "More are withheld until, for each small count, a different value would also agree with every count shown. "
            + "All carry the same mark (*), so a withheld count need not be small. Zeros are shown.";

    private static GlossaryEntry Edition(ReportDefinition definition, RunStamp run)
    {
        string time = run.Time.UtcDateTime.ToString("d MMMM yyyy 'at' HH:mm 'UTC'", CultureInfo.InvariantCulture);
        return new GlossaryEntry(
            "This edition",
            $"Run {run.Id} of “{definition.Name}”, made on {time} by EpiReports {run.Version}, from the data as of "
            + $"{Words.Date(run.AsOf)}. Fingerprint of the inputs: {run.Fingerprint}.");
    }
}
