using EpiReports.Documents.Content;
using EpiReports.Documents.Pdf;

namespace EpiReports.Documents.Layout;

/// <summary>Lays out a figure: its caption, its legend, a slice for each row of plots, and its notes.</summary>
internal static class ChartLayout
{
    private const double Gutter = 16;
    private const double SampleWidth = 16;
    private const double LegendLine = 12;

    public static List<Slice> Slices(Chart chart, string number, Frame frame)
    {
        List<Slice> caption = frame.Caption(number, chart.Title, chart.Subtitle);
        TextBox continued = frame.ContinuedCaption(number, chart.Title);
        var resumption = new Slice(
            continued.Height + 6, (canvas, top) => canvas.Decorate(() => continued.Draw(canvas, frame.Left, top)));
        var overleaf = new Overleaf(Slice.Empty, resumption);
        List<Slice> rows = [.. chart.Plots.Chunk(chart.PlotsAcross).Select(plots => Row(plots, chart, frame))];
        rows.ForEach(row => row.Overleaf = overleaf);
        Slice.KeepTogether(rows, 2);
        List<Slice> figure = Slice.Within(Tag.Figure(chart.Description), [.. Legend(chart.Legend, frame), .. rows]);
        List<Slice> notes = frame.SmallPrint(chart.Notes.Select(note => (RichText)note));
        figure[^1].KeepWithNext = notes.Count > 0;
        return Slice.Within(Tag.Division, [.. caption, .. figure, .. notes]);
    }

    private static Slice Row(Plot[] plots, Chart chart, Frame frame)
    {
        double pitch = (Frame.Width + Gutter) / chart.PlotsAcross;
        TextStyle titleStyle = Theme.Small with { Size = 8.5, Bold = true, Ink = Ink.Text };
        double width = pitch - Gutter;
        TextBox?[] titles = [.. plots.Select(plot => plot.Title is null ? null : frame.Wrap(plot.Title, titleStyle, width))];
        double titleHeight = titles.Max(title => title?.Height ?? 0);
        return new Slice(titleHeight + chart.PlotHeight, (canvas, top) =>
        {
            foreach (var (index, plot) in plots.Index())
            {
                double left = frame.Left + (index * pitch);
                titles[index]?.Draw(canvas, left, top + titleHeight - titles[index]!.Height);
                new PlotDrawing(plot, canvas, new Box(left, top + titleHeight, width, chart.PlotHeight)).Draw();
            }
        })
        {
            SpaceBefore = titleHeight > 0 ? 8 : 4,
        };
    }

    /// <summary>The entries run on across the page, in as many lines as they need.</summary>
    private static List<Slice> Legend(IReadOnlyList<LegendEntry> entries, Frame frame)
    {
        var placed = new List<(LegendEntry Entry, TextBox Text, Point At)>();
        var next = new Point(0, 0);
        double height = 0;
        foreach (LegendEntry entry in entries)
        {
            TextBox text = frame.Wrap(entry.Text, Theme.Small, Frame.Width - SampleWidth - 4);
            double width = SampleWidth + 4 + text.Width;
            next = next.X + width > Frame.Width ? new Point(0, height) : next;
            placed.Add((entry, text, next));
            height = Math.Max(height, next.Y + text.Height + LegendLine - Theme.Small.Leading());
            next = next with { X = next.X + width + 12 };
        }

        var slice = new Slice(height, (canvas, top) =>
        {
            foreach (var (entry, text, at) in placed)
            {
                DrawSample(canvas, entry, frame.Left + at.X, top + at.Y + (Theme.Small.Leading() / 2));
                text.Draw(canvas, frame.Left + at.X + SampleWidth + 4, top + at.Y);
            }
        });
        return entries.Count == 0 ? [] : Slice.After(5, Slice.KeepWithWhatFollows([slice]));
    }

    private static void DrawSample(Canvas canvas, LegendEntry entry, double left, double y)
    {
        if (entry.Line is { } stroke)
        {
            canvas.Rule(left, left + SampleWidth, y, stroke);
        }

        if (entry.Marker is { } marker)
        {
            double x = left + (entry.Line is null ? SampleWidth - 4 : SampleWidth / 2);
            Markers.Draw(canvas, marker, new Point(x, y), 2.3, entry.Ink);
        }

        if (entry is { Line: null, Marker: null })
        {
            canvas.Fill(entry.Ink, new Box(left, y - 3.5, SampleWidth, 7));
        }
    }
}
