using EpiReports.Documents.Pdf;

namespace EpiReports.Documents.Layout;

/// <summary>A strip across the page that is never cut: a line of text, a row of a table, a row of plots.</summary>
/// <param name="Height">In points.</param>
/// <param name="Draw">Draws it with its top at the given height.</param>
internal sealed record Slice(double Height, Action<Canvas, double> Draw)
{
    /// <summary>Dropped at the top of a page. Infinite starts a new page.</summary>
    public double SpaceBefore { get; set; }

    public bool KeepWithNext { get; set; }

    /// <summary>The room without which it starts a new page, if that is more than its height.</summary>
    public double RoomWanted { get; init; }

    public string? Anchor { get; set; }

    public Bookmark? Bookmark { get; set; }

    /// <summary>What goes above it if it is the first on a page, such as its table's header.</summary>
    public Slice? Resumption { get; init; }

    public static Slice Empty => new(0, (_, _) => { });

    /// <summary>Puts slices inside one element of the structure.</summary>
    public static List<Slice> Within(Tag tag, List<Slice> slices)
    {
        Action<Canvas, double> first = slices[0].Draw;
        slices[0] = slices[0] with
        {
            Draw = (canvas, top) =>
            {
                canvas.Open(tag);
                first(canvas, top);
            },
        };
        Action<Canvas, double> last = slices[^1].Draw;
        slices[^1] = slices[^1] with
        {
            Draw = (canvas, top) =>
            {
                last(canvas, top);
                canvas.Close();
            },
        };
        return slices;
    }

    /// <summary>Lets a page end among these slices only where at least <paramref name="least"/> stay on each side.</summary>
    public static List<Slice> KeepTogether(List<Slice> slices, int least = int.MaxValue)
    {
        for (int i = 0; i < slices.Count - 1; i++)
        {
            slices[i].KeepWithNext |= i + 1 < least || slices.Count - 1 - i < least;
        }

        return slices;
    }

    public static List<Slice> KeepWithWhatFollows(List<Slice> slices)
    {
        slices.ForEach(slice => slice.KeepWithNext = true);
        return slices;
    }

    public static List<Slice> After(double space, List<Slice> slices)
    {
        if (slices.Count > 0)
        {
            slices[0].SpaceBefore = space;
        }

        return slices;
    }
}

internal sealed record Bookmark(string Title, int Level);
