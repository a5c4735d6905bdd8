using EpiReports.Documents.Pdf;

namespace EpiReports.Documents.Layout;

/// <summary>A strip across the page that is never cut: a line of text, a row of a table, a row of plots.</summary>
/// <param name="Height">In points.</param>
/// <param name="Draw">Draws it with its top at the given height.</param>
internal sealed record Slice(double Height, Action<Canvas, double> Draw)
{
    /// <summary>Dropped at the top of a page.</summary>
    public double SpaceBefore { get; set; }

    public bool KeepWithNext { get; set; }

    /// <summary>The room without which it starts a new page, if that is more than its height.</summary>
    public double RoomWanted { get; set; }

    public string? Anchor { get; set; }

    public Bookmark? Bookmark { get; set; }

    /// <summary>What is added if a page ends between two slices that share it, such as the rows of one table.</summary>
    public Overleaf? Overleaf { get; set; }

    public static Slice Empty => new(0, (_, _) => { });

    /// <summary>From the top of the first to the foot of the last.</summary>
    public static double HeightOf(List<Slice> slices) =>
        slices.Count == 0 ? 0 : slices[0].Height + slices.Skip(1).Sum(slice => slice.SpaceBefore + slice.Height);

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

/// <summary>What ends one page and starts the next, where a table or a figure runs over.</summary>
internal sealed class Overleaf(Slice foot, Slice head)
{
    public Slice Foot => foot;

    public Slice Head => head;
}

internal sealed record Bookmark(string Title, int Level);
