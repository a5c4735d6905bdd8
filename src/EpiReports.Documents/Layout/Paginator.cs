namespace EpiReports.Documents.Layout;

internal readonly record struct PlacedSlice(Slice Slice, double Top);

/// <summary>Deals slices out to pages.</summary>
/// <param name="slices">In order.</param>
/// <param name="firstTop">Where the first page's content starts.</param>
/// <param name="top">Where a later page's does.</param>
/// <param name="bottom">Where content ends.</param>
internal sealed class Paginator(List<Slice> slices, double firstTop, double top, double bottom)
{
    /// <summary>A last page that is no fuller than this is saved, or given more.</summary>
    private const double NearlyEmpty = 0.25;

    private static readonly double[] TighterSpacings = [0.85, 0.7, 0.55];

    public List<List<PlacedSlice>> Paginate()
    {
        List<List<PlacedSlice>> pages = Deal(spacing: 1);
        if (pages.Count == 1 || Fullness(pages[^1]) > NearlyEmpty)
        {
            return pages;
        }

        return TighterSpacings.Select(spacing => Deal(spacing)).FirstOrDefault(tighter => tighter.Count < pages.Count)
            ?? Balanced(pages);
    }

    /// <summary>Narrows the gaps between the first slices, if that is all it takes to fit them on the first page.</summary>
    public void CloseUpFirstPage(int count)
    {
        List<Slice> front = slices[..count];
        double excess = firstTop + Slice.HeightOf(front) - bottom + 0.01;
        double gaps = front.Skip(1).Sum(slice => slice.SpaceBefore);
        if (excess > 0 && excess <= (1 - TighterSpacings[^1]) * gaps)
        {
            front.ForEach(slice => slice.SpaceBefore *= 1 - (excess / gaps));
        }
    }

    /// <summary>Starts the last section on the last page, if that shares the last two pages more evenly.</summary>
    private List<List<PlacedSlice>> Balanced(List<List<PlacedSlice>> pages)
    {
        List<List<PlacedSlice>> moved = Deal(spacing: 1, slices.FindLastIndex(slice => slice.Bookmark is { Level: 1 }));
        return moved.Count == pages.Count && Math.Min(Fullness(moved[^2]), Fullness(moved[^1])) > Fullness(pages[^1])
            ? moved
            : pages;
    }

    private double Fullness(List<PlacedSlice> page) => (page[^1].Top + page[^1].Slice.Height - top) / (bottom - top);

    private List<List<PlacedSlice>> Deal(double spacing, int breakBefore = -1)
    {
        List<List<PlacedSlice>> pages = [[]];
        double y = firstTop;
        for (int i = 0; i < slices.Count; i++)
        {
            double space = i == 0 ? 0 : spacing * slices[i].SpaceBefore;
            if (i > 0 && (i == breakBefore || y + space + RoomNeeded(i, spacing) > bottom))
            {
                (y, space) = (TurnPage(pages, y, OverleafBefore(i)), 0);
            }

            pages[^1].Add(new PlacedSlice(slices[i], y + space));
            y += space + slices[i].Height;
        }

        return pages;
    }

    /// <summary>Returns where the new page's content starts.</summary>
    private double TurnPage(List<List<PlacedSlice>> pages, double y, Overleaf? overleaf)
    {
        if (overleaf is null)
        {
            pages.Add([]);
            return top;
        }

        pages[^1].Add(new PlacedSlice(overleaf.Foot, y));
        pages.Add([new PlacedSlice(overleaf.Head, top)]);
        return top + overleaf.Head.Height;
    }

    private Overleaf? OverleafBefore(int index) =>
        index < slices.Count && slices[index].Overleaf == slices[index - 1].Overleaf ? slices[index].Overleaf : null;

    /// <summary>
    /// The room for a slice and all that must stay on its page. What no page could hold is cut wherever it must be.
    /// </summary>
    private double RoomNeeded(int first, double spacing)
    {
        double alone = slices[first].Height + (OverleafBefore(first + 1)?.Foot.Height ?? 0);
        if (slices[first - 1].KeepWithNext)
        {
            return alone;
        }

        double height = slices[first].Height;
        double wanted = spacing * slices[first].RoomWanted;
        int last = first;
        while (slices[last].KeepWithNext && last + 1 < slices.Count)
        {
            Slice next = slices[++last];
            height += spacing * next.SpaceBefore;
            wanted = Math.Max(wanted, height + (spacing * next.RoomWanted));
            height += next.Height;
        }

        height += OverleafBefore(last + 1)?.Foot.Height ?? 0;
        return height <= bottom - top ? Math.Max(height, wanted) : Math.Max(alone, (bottom - top) / 4);
    }
}
