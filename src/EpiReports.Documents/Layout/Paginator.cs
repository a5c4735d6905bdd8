namespace EpiReports.Documents.Layout;

internal readonly record struct PlacedSlice(Slice Slice, double Top);

/// <summary>Deals slices out to pages.</summary>
/// <param name="firstTop">Where the first page's content starts.</param>
/// <param name="top">Where a later page's does.</param>
/// <param name="bottom">Where content ends.</param>
internal sealed class Paginator(double firstTop, double top, double bottom)
{
    /// <summary>A last page that is no fuller than this is worth closing up the gaps to save.</summary>
    private const double NearlyEmpty = 0.25;

    private static readonly double[] TighterSpacings = [0.85, 0.7, 0.55];

    public List<List<PlacedSlice>> Paginate(List<Slice> slices)
    {
        List<List<PlacedSlice>> pages = Deal(slices, spacing: 1);
        PlacedSlice last = pages[^1][^1];
        if (pages.Count == 1 || last.Top + last.Slice.Height - top > NearlyEmpty * (bottom - top))
        {
            return pages;
        }

        return TighterSpacings.Select(spacing => Deal(slices, spacing)).FirstOrDefault(tighter => tighter.Count < pages.Count) ?? pages;
    }

    /// <summary>The height of a slice and of all that must stay on its page.</summary>
    private static double HeightOfChain(List<Slice> slices, int first, double spacing)
    {
        double height = slices[first].Height;
        for (int i = first; slices[i].KeepWithNext && i + 1 < slices.Count; i++)
        {
            height += (spacing * slices[i + 1].SpaceBefore) + slices[i + 1].Height;
        }

        return height;
    }

    private List<List<PlacedSlice>> Deal(List<Slice> slices, double spacing)
    {
        List<List<PlacedSlice>> pages = [[]];
        double y = firstTop;
        for (int i = 0; i < slices.Count; i++)
        {
            Slice slice = slices[i];
            y += i == 0 ? 0 : spacing * slice.SpaceBefore;
            if (i > 0 && y + RoomNeeded(slices, i, spacing) > bottom)
            {
                pages.Add(slice.Resumption is null ? [] : [new PlacedSlice(slice.Resumption, top)]);
                y = top + (slice.Resumption?.Height ?? 0);
            }

            pages[^1].Add(new PlacedSlice(slice, y));
            y += slice.Height;
        }

        return pages;
    }

    /// <summary>A chain that no page could hold is cut wherever it must be.</summary>
    private double RoomNeeded(List<Slice> slices, int index, double spacing)
    {
        if (slices[index - 1].KeepWithNext)
        {
            return slices[index].Height;
        }

        double chain = HeightOfChain(slices, index, spacing);
        return Math.Max(chain <= bottom - top ? chain : (bottom - top) / 4, spacing * slices[index].RoomWanted);
    }
}
