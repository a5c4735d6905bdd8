using EpiReports.Statistics;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Disclosure;

namespace EpiReports.Surveillance.Registry;

/// <summary>From a registry's snapshot to its protected findings: tally, mark, protect, and only then estimate.</summary>
internal static class RegistryPublication
{
    private const double OverdispersionLevel = 0.05;

    public static PublishedRegistry Publish(RegistryDefinition definition, RegistrySnapshot snapshot)
    {
        var tables = new RegistryTables(definition, snapshot);
        var review = new Review(tables);
        var counts = new RegistryCounts(tables, review);
        var accounting = new RegistryAccounting(tables, counts);
        Protection protection = Suppression.Protect(counts.Linked, definition.HideBelow);

        var figures = new RegistryFigures(tables, counts, protection, review);
        var trends = new TrendFigures(tables, counts, protection);
        var remarks = new RegistryRemarks(tables, accounting, counts.Linked, protection);
        RegistryFinding[] findings = InParallel(tables.Rows, figures.FindingOf);
        RegistryLayout layout = tables.Layout;
        RegistryRow[] rowsWithTrends = [.. tables.Rows.Where(trends.HasTrend)];
        return new PublishedRegistry(definition, snapshot, findings, InParallel(rowsWithTrends, trends.TrendOf))
        {
            Outcomes = layout.Outcomes.Labels,
            Groups = layout.Groups.Labels,
            Sexes = layout.Sexes.Labels,
            FirstYear = layout.Years.First,
            LastYear = layout.Years.Last,
            Bands = layout.Ages.Bands,
            Weights = layout.Ages.Weights,
            AgeSpecificRates = [.. figures.AgeSpecificRates()],
            Comparisons = review.Comparisons,
            GroupsAreOverdispersed = AreOverdispersed(findings),
            Accounting = accounting.Publish(protection),
            Warnings = remarks.Warnings(),
            Notes = remarks.Notes(),
        };
    }

    private static T[] InParallel<T>(IReadOnlyList<RegistryRow> rows, Func<RegistryRow, T> compute)
    {
        var results = new T[rows.Count];
        Parallel.For(0, rows.Count, i => results[i] = compute(rows[i]));
        return results;
    }

    /// <summary>Tested on the published figures alone, so that the answer tells nothing of the hidden ones.</summary>
    private static bool AreOverdispersed(RegistryFinding[] findings)
    {
        RegistryFinding[] shown =
            [.. findings.Where(finding => finding is { Outcome: "", Group: not "", Sex: "", Smr.Value: not null })];
        ChiSquareTest test = Funnel.Overdispersion(
            [.. shown.Select(finding => finding.Observed.Value.GetValueOrDefault())],
            [.. shown.Select(finding => finding.Expected.Value.GetValueOrDefault())]);
        return test.P < OverdispersionLevel;
    }
}
