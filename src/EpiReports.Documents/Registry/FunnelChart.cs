using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;

namespace EpiReports.Documents.Registry;

/// <summary>
/// Funnel plots with the names that one PDF may give: the overview names those outside, and a group only itself.
/// </summary>
internal static class FunnelChart
{
    private const int MostLabels = 25;
    private const int MostNamedInText = 10;

    /// <summary>Null if none of the funnels has enough to show.</summary>
    public static Chart? Of(RegistryView view, IEnumerable<Funnel> candidates)
    {
        Funnel[] funnels = [.. candidates.Where(funnel => funnel.Plot is not null)];
        if (funnels.Length == 0)
        {
            return null;
        }

        Plot[] plots =
        [
            .. funnels.Select(funnel => PlotOf(view, funnel) with { Title = funnels.Length > 1 ? NameOf(view, funnel) : null }),
        ];
        string subject = view.IsOverview ? $"each {view.GroupNoun}" : $"{view.Group} among the {Words.Plural(view.GroupNoun)}";
        string title = funnels is [var only] ? $"{NameOf(view, only)}: {subject}" : Words.Capitalised(subject);
        string description = string.Join(' ', funnels.Select(funnel => Describe(view, funnel)));
        return new Chart($"{title}, against what was expected", description, plots)
        {
            Subtitle = $"{Words.Capitalised(view.Phrases.SmrInFull)}, {view.Years}. "
                + $"{Words.Capitalised(Words.Plural(view.GroupNoun))} inside the funnel differ no more than chance allows.",
            PlotsAcross = Math.Min(2, plots.Length),
            Legend = [.. Legend(view, plots)],
            Notes = Notes(view, funnels) is { Length: > 0 } notes ? [notes] : [],
        };
    }

    private static string NameOf(RegistryView view, Funnel funnel) => Labels.Result(view.Outcome(funnel.Outcome), "", funnel.Sex);

    private static Plot PlotOf(RegistryView view, Funnel funnel)
    {
        Plot plot = funnel.Plot!;
        if (!view.IsOverview)
        {
            IEnumerable<FunnelPoint> own = funnel.Points.Where(point => point.Finding.Group == view.Group);
            IEnumerable<PlotPoint> named = own.Select(point => Drawn(point, labelled: true) with { Radius = 3 });
            return plot with { Points = [.. named, .. plot.Points] };
        }

        IEnumerable<PlotPoint> points = funnel.Points
            .OrderByDescending(StandsOut)
            .ThenByDescending(point => Math.Abs(Math.Sqrt(point.At.Y) - 1) * Math.Sqrt(point.At.X))
            .Select((point, rank) => Drawn(point, labelled: StandsOut(point) && rank < MostLabels));
        return plot with { Points = [.. funnel.Points.Count > 100 ? points.Select(Shrunk) : points] };

        static PlotPoint Shrunk(PlotPoint point) => point.Marker == Marker.Dot ? point with { Radius = 1.4 } : point;
    }

    private static bool StandsOut(FunnelPoint point) => point.IsOutside || FindingTable.MarkerOf(point.Finding) != Marker.Dot;

    private static PlotPoint Drawn(FunnelPoint point, bool labelled)
    {
        Marker marker = FindingTable.MarkerOf(point.Finding);
        Ink ink = marker == Marker.Dot ? Ink.Accent : Ink.Alert;
        return new PlotPoint(point.At, marker, ink, labelled ? point.Finding.Group : null);
    }

    private static IEnumerable<LegendEntry> Legend(RegistryView view, Plot[] plots)
    {
        yield return view.IsOverview
            ? new LegendEntry(Words.Capitalised(view.GroupNoun), Marker: Marker.Dot)
            : new LegendEntry($"Other {Words.Plural(view.GroupNoun)}", Marker: Marker.Dot, Ink: Ink.Faint);
        foreach (Marker marker in new[] { Marker.TriangleUp, Marker.TriangleDown })
        {
            if (plots.Any(plot => plot.Points.Any(point => point.Marker == marker)))
            {
                string direction = marker == Marker.TriangleUp ? "more" : "fewer";
                yield return new LegendEntry($"For review: {direction}", Marker: marker, Ink: Ink.Alert);
            }
        }

        yield return new LegendEntry("95% limits", Funnel.InnerLimit);
        yield return new LegendEntry("99.8% limits", Funnel.OuterLimit);
    }

    private static string Notes(RegistryView view, Funnel[] funnels)
    {
        string groups = Words.Plural(view.GroupNoun);
        string?[] notes =
        [
            view.Registry.GroupsAreOverdispersed && funnels.Any(funnel => funnel is { Outcome: "", Sex: "" })
                ? $"Overall the {groups} vary more than chance alone would make them, so lying outside the funnel means less."
                : null,
            funnels.Any(funnel => funnel.HasWithheld) ? $"The {groups} with a withheld count are not drawn." : null,
            funnels.Any(funnel => funnel.HasZeros) ? $"Points on the bottom line have no {view.Phrases.Cases}." : null,
        ];
        return string.Join(' ', notes.OfType<string>());
    }

    private static string Describe(RegistryView view, Funnel funnel)
    {
        string plot = $"Funnel plot, {NameOf(view, funnel)}: the {view.Phrases.Smr} of each {view.GroupNoun} "
            + $"against its expected {view.Phrases.Cases}.";
        if (!view.IsOverview)
        {
            FunnelPoint? own = funnel.Points.FirstOrDefault(point => point.Finding.Group == view.Group);
            string place = own is null ? "is not drawn" : $"lies {(own.IsOutside ? "outside" : "inside")} the 99.8% limits";
            return $"{plot} {view.Group} {place}.";
        }

        string[] outside = [.. funnel.Points.Where(point => point.IsOutside).Select(point => point.Finding.Group)];
        return $"{plot} Outside the 99.8% limits: {(outside.Length == 0 ? "none" : Words.List(outside, MostNamedInText))}.";
    }
}
