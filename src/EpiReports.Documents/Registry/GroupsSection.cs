using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Documents.Registry;

/// <summary>A row for each group, the funnels, and the figures behind every mark for review.</summary>
internal sealed class GroupsSection(RegistryView view)
{
    private const int MostFunnelsOfMarked = 6;

    /// <summary>A longer table in which every row is marked is easier to read in the plain colours.</summary>
    private const int MostRowsInAlert = 10;

    private readonly FindingTable tables = new(view);

    public IEnumerable<Block> Blocks()
    {
        if (!view.ComparesGroups)
        {
            return [];
        }

        Funnel overall = view.Shared.FunnelOf("", "");
        Funnel[] shown = [.. FirstPageChart.FunnelsShown(view)];
        Block?[] blocks =
        [
            new Paragraph(Introduction(), ParagraphStyle.Introduction),
            shown.Contains(overall) ? null : FunnelChart.Of(view, [overall]),
            ByGroup(),
            view.IsOverview ? Marked() : null,
            FunnelChart.Of(view, [.. FirstPageChart.FunnelsOfMarked(view).Except([overall, .. shown]).Take(MostFunnelsOfMarked)]),
        ];
        return blocks.OfType<Block>();
    }

    private string Introduction()
    {
        if (view.HasExpected && view.Shows(Section.Outcomes))
        {
            return $"A small {view.GroupNoun} strays further from what was expected than a large one, by chance alone. "
                + "A funnel plot shows how far that can go.";
        }

        string where = view.Definition.Split ? $"each {view.GroupNoun}’s own report" : "the workbook, results.xlsx";
        bool pointsOn = view.IsOverview && view.Registry.Outcomes.Count > 1;
        return OutcomesSection.ExplainRatio(view) + (pointsOn ? $" Every outcome is in {where}." : "");
    }

    private Table ByGroup()
    {
        IEnumerable<string> groups = view.IsOverview ? view.Registry.Groups : [view.Group];
        NamedFinding[] rows =
        [
            .. groups.Select(group => new NamedFinding(group, view.Registry.Finding(group: group)!)),
            new(Words.Capitalised(view.AllGroups), view.Registry.Finding()!, RowKind.Total),
        ];
        Table table = tables.AgainstExpected($"{view.Outcome("")}, by {view.GroupNoun}", Words.Capitalised(view.GroupNoun), rows);
        return table with { Subtitle = $"{view.Sex("")}, {view.Period}" };
    }

    private Table? Marked()
    {
        NamedFinding[] rows =
        [
            .. view.Shared.Marked
                .Where(finding => finding.Group.Length > 0 && !RepeatsTotalOfSexes(finding))
                .Select(finding => new NamedFinding(view.NameOf(finding), finding)),
        ];
        if (rows.All(row => row.Finding is { Outcome: "", Sex: "" }))
        {
            return null;
        }

        Table table = tables.AgainstExpected("Results marked for review", "Result", rows);
        return table with
        {
            Subtitle = view.Period,
            Rows = rows.Length <= MostRowsInAlert ? table.Rows : [.. table.Rows.Select(row => row with { Alert = false })],
        };
    }

    /// <summary>Whether the row is that of the only sex at risk, and so says the same as the marked row of all sexes.</summary>
    private bool RepeatsTotalOfSexes(RegistryFinding finding) =>
        finding.Sex.Length > 0
        && view.Registry.Sexes.Count(sex => view.Registry.Finding(finding.Outcome, finding.Group, sex) is not null) == 1
        && FindingTable.MarkerOf(view.Registry.Finding(finding.Outcome, finding.Group)!) != Marker.Dot;
}
