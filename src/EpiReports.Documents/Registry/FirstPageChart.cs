using EpiReports.Documents.Content;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Documents.Registry;

/// <summary>Chooses the one picture of the first page: where the marked results stand, or else where all the groups do.</summary>
internal static class FirstPageChart
{
    private const int MostFunnels = 2;
    private const double Height = 160;

    public static Chart? Of(RegistryView view)
    {
        Chart? chart = view.ComparesGroups ? FunnelChart.Of(view, FunnelsOf(view)) : new TrendCharts(view).Overall();
        return chart is null ? null : chart with { PlotHeight = Height };
    }

    /// <summary>The funnels that the first page has, which the section on groups need not repeat.</summary>
    public static IEnumerable<Funnel> FunnelsShown(RegistryView view) => view.Shows(Section.Summary) ? FunnelsOf(view) : [];

    /// <summary>A funnel for each outcome and sex with a marked group, in order of urgency.</summary>
    public static IEnumerable<Funnel> FunnelsOfMarked(RegistryView view) => view.ForReview
        .Where(finding => finding.Group.Length > 0)
        .DistinctBy(finding => (finding.Outcome, finding.Sex))
        .Select(finding => view.Shared.FunnelOf(finding.Outcome, finding.Sex));

    private static Funnel[] FunnelsOf(RegistryView view) =>
        [.. FunnelsOfMarked(view).Take(MostFunnels).DefaultIfEmpty(view.Shared.FunnelOf("", ""))];
}
