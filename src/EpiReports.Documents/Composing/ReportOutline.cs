using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Changes;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Documents.Composing;

/// <summary>Puts a composer's sections in order, within the parts that every report has.</summary>
internal static class ReportOutline
{
    public static Document Of(Composer composer, RunStamp run)
    {
        ReportDefinition definition = composer.Report.Definition;
        IReadOnlyList<Section> sections = definition.Sections ?? composer.AllSections;
        bool opensWithSummary = sections is [Section.Summary, ..];
        List<Block> blocks = opensWithSummary ? [] : [.. Warnings(composer), new Contents()];
        foreach (Section section in sections)
        {
            blocks.AddRange(Opened(section, composer, run, opensWithSummary));
        }

        string title = composer.Group.Length > 0 ? $"{definition.Title}: {composer.Group}" : definition.Title;
        return new Document(title, composer.Subtitle, blocks)
        {
            Organisation = definition.Organisation,
            Edition = $"Data as of {Words.Date(run.AsOf)} · run {run.Id}",
            Caution = definition.HideBelow <= 1 ? "Small counts are shown" : null,
            Paper = definition.Paper,
            Created = run.Time,
            Producer = $"EpiReports {run.Version}",
        };
    }

    private static IEnumerable<Block> Opened(Section section, Composer composer, RunStamp run, bool opensWithSummary)
    {
        Block[] body = section switch
        {
            Section.Summary => [.. Summary(composer, run, opensWithSummary)],
            Section.Data => [.. DataSection.Of(composer)],
            Section.Methods => [.. MethodsSection.Of(composer, run)],
            _ => [.. composer.Compose(section)],
        };
        if (body.Length == 0)
        {
            return [];
        }

        bool underTitle = section == Section.Summary && opensWithSummary;
        var heading = new Heading(composer.TitleOf(section), Level: 1) { Printed = !underTitle };
        IReadOnlyList<Block> ownText = composer.Report.Definition.Text.TryGetValue(section, out string? markdown)
            ? MarkdownText.ToBlocks(markdown)
            : [];
        return [heading, .. ownText, .. body];
    }

    private static IEnumerable<Block> Summary(Composer composer, RunStamp run, bool opensReport)
    {
        Block[] own = [.. composer.Compose(Section.Summary)];
        int keyFigures = own is [KeyFigures, ..] ? 1 : 0;
        Block[] changes = run.Changes is null ? [] : [.. SinceLastRun(composer, run.Changes)];
        return
        [
            .. own[..keyFigures],
            .. opensReport ? Warnings(composer) : [],
            .. own[keyFigures..],
            .. changes,
            .. composer.AfterSummary,
            .. opensReport ? [new Contents()] : Array.Empty<Block>(),
            .. composer.AfterContents,
        ];
    }

    private static IEnumerable<Block> SinceLastRun(Composer composer, ReportChanges changes)
    {
        yield return new Heading("Since the last run");
        yield return new Paragraph(string.Join(' ', ChangeSentences.Overall(changes, composer.Phrases.Case, 4, composer.Group)));
        if (composer.Group.Length == 0 && string.Join('\n', ChangeSentences.Details(changes, 3)) is { Length: > 0 } details)
        {
            yield return new Paragraph(details, ParagraphStyle.Note);
        }
    }

    private static IEnumerable<Block> Warnings(Composer composer) => composer.Report.Warnings.Count == 0
        ? []
        : [new Notice("Check the data", string.Join('\n', composer.Report.Warnings), Alert: true)];
}
